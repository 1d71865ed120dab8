package org.bundlerank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
    @ParameterizedTest
    @CsvSource({"TH-10%,th-10", "acc-2.50,acc-2.5", "th-100,th-100", "region:0:.50:0.0:1,region:0:0.5:0:1"})
    void namesHaveOneSpelling(String text, String name) {
        assertThat(Objective.parse(text).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "th-0,no pair",
        "acc-100,no pair",
        "region:0.5:0.4:0:1,no pair",
        "region:0.5:1:0.3:0.8,no pair",
        "th-101,at most 100",
        "th-NaN,valid ones",
        "region:0:1:0:2,at most 1"
    })
    void badNamesAreRefused(String text, String cause) {
        assertThatThrownBy(() -> Objective.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
