/**
 * {@code v2x reproduce}: our version of each figure of a paper, and a computed verdict on each of its claims.
 *
 * <p>Nothing here knows any paper. {@link PaperReader} turns a folder's paper.yaml into plots and claims, each of which
 * says what it needs ({@link DataNeed}). {@link PaperData} does each needed run once, and {@link GalleryFolder} writes
 * the results. Start with {@link Reproduction}.
 */
package v2x.study.reproduce;
