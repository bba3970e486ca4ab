package v2x.control.stability;

import v2x.control.stability.MltStringModel.AgeHandling;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The vehicles and the radio with which a platooning law is analysed. All vehicles are alike, the leader too. */
public record PlatoonConditions(
        @ActuatorKeys.LagKey double lagS,

        @ActuatorKeys.DeadTimeKey double deadTimeS,

        @Key(
                value = "delay",
                unit = Dimension.TIME,
                fallback = "0ms",
                needsUnit = true,
                max = 10,
                doc = "how long a state takes to arrive")
        double delayS,

        @Key(
                value = "beacon",
                unit = Dimension.PERIOD,
                fallback = "0ms",
                needsUnit = true,
                max = 1,
                doc = "the time between states; 0ms sends them without a break")
        double beaconS,

        @Key(value = "policy", fallback = "extrapolate", doc = "what it does with an old state")
        AgeHandling policy,

        @Key(
                value = "tick",
                unit = Dimension.TIME,
                fallback = "0ms",
                needsUnit = true,
                max = 0.1,
                doc = "how long a command is held; 0ms is continuous, as in the papers")
        double tickS,

        @Key(value = "followers", fallback = "7", min = 1, max = 500, doc = "how many vehicles follow the leader")
        int followers,

        @Key(
                value = "ring",
                fallback = "24",
                min = 2,
                max = 500,
                doc = "how many vehicles the ring has, for a law that hears no leader")
        int ring) {}
