package org.bundlerank.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bundlerank.model.Internal;

/** What a column is for, with its usual headings in tiers. A later tier counts only where no earlier one matches. */
@Internal
public enum Role {
    ID(
            "student id|id|id number|student number|student no|matriculation number|user id",
            "sis user id",
            "username|user name|login|login id|sis login id",
            "email|email address",
            "identifier",
            "student|students",
            "name|full name|student name"),
    TEAM("team|team name|team id|group|group name", "group id"),
    SUBMITTED("submitted|has submitted|handed in"),
    GRADER(
            "grader|grader id|reviewer|reviewer id|assessor|assessor id|rater|judge|marker|evaluator|voter",
            "grader email|reviewer email|your id|your student id|your email|your email address",
            "student id|student number|id number",
            "email|email address|username",
            "student|respondent|your name|name"),
    PAPER(
            "paper|paper id|paper code|submission|submission id|essay|item|code",
            "author|author id|reviewee|reviewee id|assessee"),
    POSITION("position|rank|ranking|place|order"),
    SCORE("score|mark|grade|points|rating|staff score"),
    TIME("timestamp|completion time|submitted at|submitted on|date submitted|end date", "time|date");

    @SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
    private final List<List<String>> tiers;

    Role(String... tiers) {
        this.tiers =
                Arrays.stream(tiers).map(tier -> List.of(tier.split("\\|", -1))).toList();
    }

    /** Returns, tier by tier, the columns of a row that have one of these headings. Empty tiers are left out. */
    List<List<Integer>> candidates(Row header) {
        return tiers.stream()
                .map(header::columnsNamed)
                .filter(columns -> !columns.isEmpty())
                .toList();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
