/**
 * The drivers of Molnár, Hopka, Upadhyay, Van Nieuwstadt and Orosz, "Virtual Rings on Highways: Traffic Control by
 * Connected Automated Vehicles", 2023. None avoids a crash by itself. Start with {@link v2x.control.chain.OptimalVelocityModel}, the
 * human, and {@link v2x.control.chain.TrafficControlLaw}, the one law behind all six automated controllers.
 */
package v2x.control.chain;
