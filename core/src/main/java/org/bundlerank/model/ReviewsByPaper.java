package org.bundlerank.model;

/** Rankings seen from the papers' side. */
@Internal
public final class ReviewsByPaper {
    private final int[] starts;
    private final int[] reviews;
    private final int[] graders;

    public ReviewsByPaper(Rankings rankings) {
        int[] counts = rankings.reviewCounts();
        starts = new int[counts.length + 1];
        for (int paper = 0; paper < counts.length; paper++) {
            starts[paper + 1] = starts[paper] + counts[paper];
        }
        reviews = new int[rankings.reviews()];
        graders = new int[rankings.reviews()];
        int[] next = starts.clone();
        for (int grader = 0; grader < rankings.graders(); grader++) {
            for (int i = 0; i < rankings.bundleSize(grader); i++) {
                int review = rankings.firstReview(grader) + i;
                graders[review] = grader;
                reviews[next[rankings.paper(review)]++] = review;
            }
        }
    }

    public int count(int paper) {
        return starts[paper + 1] - starts[paper];
    }

    /** Returns the number of a paper's i-th review. */
    public int review(int paper, int i) {
        return reviews[starts[paper] + i];
    }

    public int grader(int review) {
        return graders[review];
    }
}
