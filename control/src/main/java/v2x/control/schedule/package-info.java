/** Arrival times at a merge: how a roadside unit hands them out, and how a vehicle meets one. */
package v2x.control.schedule;
