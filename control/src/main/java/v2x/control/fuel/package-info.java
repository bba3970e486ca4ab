/** Fuel and emission rates from speed and acceleration. The two models describe different cars, so never mix them. */
package v2x.control.fuel;
