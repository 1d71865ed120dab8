package org.bundlerank.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bundlerank.model.Internal;

/** Who is in a class, and whose paper is whose. Students and papers are numbered in the order of their ids. */
@Internal
public final class Roster {
    /** One student. Her team is empty if she works alone. */
    public record Student(String id, String team, boolean submitted) {}

    private final List<String> students;
    private final List<String> papers;
    private final int[] ownPapers;

    /** A team has one paper, named for the team, if any member submitted. */
    public Roster(List<Student> distinct) {
        Ids ids = Ids.of(distinct.stream().map(Student::id).toList());
        List<Student> sorted =
                Arrays.stream(ids.sorted()).mapToObj(distinct::get).toList();
        students = sorted.stream().map(Student::id).toList();
        UnaryOperator<String> teamPaper = team -> {
            // A paper with an outsider's id would later be taken for her own.
            int namesake = ids.find(team);
            return namesake < 0 || Ids.key(distinct.get(namesake).team()).equals(Ids.key(team)) ? team : "team " + team;
        };
        List<String> names = sorted.stream()
                .map(student -> student.team().isEmpty() ? student.id() : teamPaper.apply(student.team()))
                .toList();
        Ids submitted = new Ids();
        for (int student = 0; student < names.size(); student++) {
            if (sorted.get(student).submitted()) {
                submitted.add(names.get(student));
            }
        }
        papers = IntStream.range(0, submitted.size())
                .mapToObj(submitted::spelling)
                .toList();
        ownPapers = names.stream().mapToInt(submitted::find).toArray();
    }

    public List<String> students() {
        return students;
    }

    public List<String> papers() {
        return papers;
    }

    /** Returns each student's paper, or -1 if she has none. */
    public int[] ownPapers() {
        return ownPapers.clone();
    }
}
