/** Recorded series of values against time, once they are read. */
package v2x.core.trace;
