-- Views over a run's `exams` and `summary`. They and the queries run unchanged in DuckDB and Spark SQL.

-- The summary, with 95% intervals and each rule's place within its scenario and objective.
CREATE OR REPLACE TEMPORARY VIEW results AS
SELECT
    *,
    mean - 1.96 * standard_error AS mean_low,
    mean + 1.96 * standard_error AS mean_high,
    gain_over_borda - 1.96 * gain_standard_error AS gain_low,
    gain_over_borda + 1.96 * gain_standard_error AS gain_high,
    rank() OVER (
        PARTITION BY population, students, bundle_size, dropout, careless, saboteurs, staff, objective
        ORDER BY mean DESC
    ) AS place
FROM summary;

-- Each exam of each other rule, beside Borda's score on the same exam.
CREATE OR REPLACE TEMPORARY VIEW against_borda AS
SELECT *, percent - gain_over_borda AS borda_percent
FROM exams
WHERE rule <> 'borda';
