/** Tools for the work of every tick and round. Each gives just what its plain counterpart does, only sooner. */
package v2x.core.speed;
