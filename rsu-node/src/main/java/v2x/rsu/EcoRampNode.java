package v2x.rsu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.control.eco.MergeOrderSearch;
import v2x.control.eco.SpacingBound;
import v2x.core.message.GateTime;
import v2x.core.message.GroupCommand;
import v2x.core.message.Payload;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.RsuSpec;

/** Meters the ramp, and forms and commands groups. Leaving a group needs no message, because commands expire. */
final class EcoRampNode extends MergeNode {
    private static final double GROUP_LIFE_S = 45;
    /** The tracker's gains hardly depend on its step, but the cost of a search does. */
    private static final double LEAST_STEP_S = 0.1;

    /** {@code ahead} is the main line's last vehicle before the members. */
    private record Group(
            long number, double formedS, @Nullable ReportedVehicle ahead, List<ReportedVehicle> members) {}

    private final EcoRamp settings;
    private final @Nullable Demand demand;
    private final double areaFromM;
    private final MergeOrderSearch search;
    private final SpacingBound spacing;
    private final List<Group> groups = new ArrayList<>();
    private long groupsFormed;
    private double gateOpensS;

    EcoRampNode(RsuSpec rsu, Briefing briefing, EcoRamp settings) {
        super(rsu, briefing);
        this.settings = settings;
        demand = briefing.scenario().demand();
        areaFromM = merge.mergeStartM();
        search = settings.search(Math.max(LEAST_STEP_S, (double) rsu.period().toNanos() / 1e9));
        spacing = new SpacingBound(settings.leastSpacingM(), settings.speedMps(), settings.brakeMps2());
    }

    @Override
    void guide(double nowS, BiConsumer<ReportedVehicle, Payload> tell) {
        List<ReportedVehicle> heard = shortOf(areaFromM, nowS, settings.lifetimeS());
        var candidates = new ArrayList<>(heard);
        candidates.removeIf(track -> !track.connected || track.grouped);
        ReportedVehicle rampLeader =
                candidates.stream().filter(track -> track.onRamp).findFirst().orElse(null);
        double triggerAtM = areaFromM - settings.triggerM();
        if (rampLeader != null && rampLeader.positionM(nowS) < triggerAtM) {
            tell.accept(rampLeader, new GateTime(triggerAtM, gateOpensS));
        } else if (rampLeader != null) {
            formGroup(candidates, heard, nowS);
        }
        groups.forEach(group -> group.members().removeIf(member -> member.positionM(nowS) >= merge.mergeAtM()));
        groups.removeIf(group -> group.members().isEmpty() || nowS - group.formedS() > GROUP_LIFE_S);
        for (Group group : groups) {
            double[] u = search.tracker().commandsMps2(0, MergeOrderSearch.stateOf(motions(group.members(), nowS)));
            if (Boolean.TRUE.equals(settings.keepSpacing())) {
                keepSpacing(group, u, nowS);
            }
            for (int i = 0; i < u.length; i++) {
                tell.accept(group.members().get(i), new GroupCommand(group.number(), u[i]));
            }
        }
    }

    /** Lowers the command of each member that follows one of the other leg, until the ramp's has merged. */
    private void keepSpacing(Group group, double[] commandsMps2, double nowS) {
        ReportedVehicle leader = group.ahead();
        double leaderMps2 = 0;
        for (int i = 0; i < commandsMps2.length; i++) {
            ReportedVehicle member = group.members().get(i);
            if (leader != null && leader.onRamp != member.onRamp && !(member.onRamp ? member : leader).committed) {
                double mostMps2 = member.onRamp
                        ? spacing.behindMainMps2(motion(member, nowS), motion(leader, nowS), leaderMps2)
                        : spacing.behindRampMps2(motion(member, nowS), motion(leader, nowS), leaderMps2);
                commandsMps2[i] = Math.min(commandsMps2[i], mostMps2);
            }
            leader = member;
            leaderMps2 = commandsMps2[i];
        }
    }

    private void formGroup(List<ReportedVehicle> candidates, List<ReportedVehicle> heard, double nowS) {
        List<ReportedVehicle> ramp = candidates.stream()
                .filter(track -> track.onRamp && track.positionM(nowS) >= areaFromM - settings.rampBufferM())
                .limit(settings.mostRamp())
                .toList();
        double mainPerS = demand == null ? 0 : demand.nominalPerS(Road.MAIN, nowS);
        double frontM = areaFromM - settings.mainBufferM();
        double backM = frontM - settings.mainStretchM(mainPerS, ramp.size());
        List<ReportedVehicle> main = candidates.stream()
                .filter(track -> !track.onRamp && track.positionM(nowS) <= frontM && track.positionM(nowS) >= backM)
                .limit(settings.mostMain())
                .toList();
        String order = search.best(motions(main, nowS), motions(ramp, nowS)).order();
        var members = new ArrayList<>(MergeOrderSearch.arrange(order, main, ramp));
        members.forEach(member -> member.grouped = true);
        double firstMainM = main.isEmpty() ? frontM : main.get(0).positionM(nowS);
        ReportedVehicle ahead = heard.stream()
                .filter(track -> !track.onRamp && track.positionM(nowS) > firstMainM)
                .reduce((further, nearer) -> nearer)
                .orElse(null);
        groups.add(new Group(++groupsFormed, nowS, ahead, members));
        gateOpensS = nowS + settings.gateClosedS(mainPerS, ramp.size());
    }

    private List<MergeOrderSearch.Motion> motions(List<ReportedVehicle> vehicles, double nowS) {
        return vehicles.stream().map(track -> motion(track, nowS)).toList();
    }

    private MergeOrderSearch.Motion motion(ReportedVehicle track, double nowS) {
        return new MergeOrderSearch.Motion(track.positionM(nowS) - areaFromM, track.speedMps);
    }
}
