/** What is recorded of every node at each border. Start with {@link v2x.core.frame.NodeReport}. */
package v2x.core.frame;
