/**
 * Searches among losses: those to blame for a run's failure, and the shortest blackout that causes one.
 *
 * <p>Both rest on runs being repeatable, so that a change in the outcome is due to the one change made. Start with
 * {@link v2x.study.search.LossExplainer} or {@link v2x.study.search.WorstCaseSearch}.
 */
package v2x.study.search;
