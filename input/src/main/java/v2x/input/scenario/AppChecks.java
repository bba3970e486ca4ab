package v2x.input.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.driving.Equipment;
import v2x.core.message.AppMessage;
import v2x.core.message.TopicFilters;
import v2x.core.scenario.AppSpec;
import v2x.core.scenario.Network;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.InputErrors;

/** Checks {@code apps} and {@code app_messages}. */
record AppChecks(Scenario scenario, KeyErrors errors) {
    private static final int MOST_ENDPOINTS = 256;

    void run() {
        if (scenario.apps() != null) {
            Set<String> ids = new TreeSet<>();
            scenario.nodes().forEach(node -> ids.add(node.id()));
            for (AppSpec app : scenario.apps()) {
                nodes(app, ids);
                topics(app);
                network(app);
            }
            if (scenario.appsByNode().size() > MOST_ENDPOINTS) {
                errors.refuse(
                        scenario, "apps", "names more than the limit of " + MOST_ENDPOINTS + " nodes. Name fewer.");
            }
        }
        DataFile file = scenario.appMessages();
        if (file != null && !file.archived() && errors.problems().isEmpty()) {
            try {
                recording(file);
            } catch (InputException e) {
                errors.refuse(scenario, AppRecording.KEY, "has a mistake in " + e.getMessage());
            }
        }
    }

    private void nodes(AppSpec app, Set<String> ids) {
        if (app.nodes().isEmpty()) {
            errors.refuse(app, "nodes", "is empty. Name the nodes that get an endpoint, as in [v1, v2].");
        }
        app.nodes()
                .forEach(id ->
                        errors.refuseUnknown(app, "nodes", id, ids, "names %s, which is no listed vehicle or RSU."));
        for (VehicleSpec vehicle : scenario.vehicles()) {
            if (vehicle.equipment() == Equipment.NONE && app.nodes().contains(vehicle.id())) {
                errors.refuse(app, "nodes", "names " + vehicle.id() + ", which has no radio. Name one that has.");
            }
        }
    }

    private void topics(AppSpec app) {
        if (app.topics().isEmpty()) {
            errors.refuse(app, "topics", "is empty, so nothing would cross. Add a filter, such as \"hazard/#\".");
        }
        for (String filter : app.topics()) {
            if (!TopicFilters.isFilter(filter)) {
                errors.refuse(
                        app,
                        "topics",
                        "has " + InputErrors.quote(filter) + ", which is no MQTT filter. Write + for one whole level,"
                                + " and # for all further ones, as in \"hazard/+/warn\" or \"hazard/#\".");
            } else if (filter.startsWith(AppMessage.RESERVED)) {
                errors.refuse(
                        app,
                        "topics",
                        "has " + InputErrors.quote(filter) + ", but topics under " + AppMessage.RESERVED
                                + " are an endpoint's own. Choose another first level.");
            }
        }
    }

    private void network(AppSpec app) {
        var names = new TreeSet<>(scenario.cellularNetworks().keySet());
        names.add(Network.DIRECT);
        errors.refuseUnknown(app, "via", app.via(), names, "is %s, which is no network.");
        for (RsuSpec rsu : scenario.rsus()) {
            if (app.nodes().contains(rsu.id())
                    && names.contains(app.via())
                    && !rsu.network().equals(app.via())) {
                errors.refuse(
                        app,
                        "nodes",
                        "names " + rsu.id() + ", which is on the network " + rsu.network() + ". Give this entry via: "
                                + rsu.network() + ", or leave it out.");
            }
        }
    }

    private void recording(DataFile file) {
        Map<String, List<AppSpec>> appsByNode = scenario.appsByNode();
        for (AppRecording.RecordedAppMessage each : AppRecording.of(file).messages()) {
            List<AppSpec> entries = appsByNode.getOrDefault(each.node(), List.of());
            AppMessage message = each.message();
            AppSpec entry = AppSpec.carrying(entries, message.topic());
            String mistake = null;
            if (entries.isEmpty()) {
                mistake = InputErrors.quote(each.node()) + " is no node of apps. Add it there.";
            } else if (entry == null) {
                mistake = InputErrors.quote(message.topic()) + " is outside the topics of " + each.node()
                        + ". Add it under apps.";
            } else if (message.sizeBytes() > entry.mostBytes(scenario.network())) {
                mistake = "the message has " + message.sizeBytes() + " bytes, but the radio carries at most "
                        + entry.mostBytes(scenario.network()) + ". Shorten it, or use another radio.";
            }
            if (mistake != null) {
                throw AppRecording.mistake(file.name(), each.line(), mistake);
            }
        }
    }
}
