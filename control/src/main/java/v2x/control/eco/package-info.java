/** The optimal control of a merging group by Zhao et al.: its tracker, and the search for its order. */
package v2x.control.eco;
