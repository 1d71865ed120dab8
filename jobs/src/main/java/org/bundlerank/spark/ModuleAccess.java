package org.bundlerank.spark;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;

/**
 * Spark needs some of the JDK's packages opened to it. Its launchers see to that, except for Spark 3.5's standalone
 * cluster mode, which starts the driver without those options. There they are opened from within.
 */
final class ModuleAccess {
    private static final List<String> PACKAGES = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action",
            "sun.util.calendar");

    private ModuleAccess() {}

    static void openIfNeeded() {
        Module base = Object.class.getModule();
        if (base.isExported("sun.nio.ch", ModuleAccess.class.getModule())) {
            return;
        }
        try {
            MethodHandle open = trustedLookup()
                    .findVirtual(
                            Module.class, "implAddOpensToAllUnnamed", MethodType.methodType(void.class, String.class));
            for (String name : PACKAGES) {
                if (base.getPackages().contains(name)) {
                    open.invoke(base, name);
                }
            }
        } catch (Throwable e) {
            throw new IllegalStateException(
                    "Spark needs the --add-opens options of jvm.options; give them in spark.driver.extraJavaOptions");
        }
    }

    private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Field lookup = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
        return (MethodHandles.Lookup) type.getMethod("getObject", Object.class, long.class)
                .invoke(
                        unsafe,
                        type.getMethod("staticFieldBase", Field.class).invoke(unsafe, lookup),
                        type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, lookup));
    }
}
