package org.millrace.web.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.RefusedException;
import org.millrace.api.file.TextFiles;
import org.millrace.api.internal.GraphFormats;
import org.millrace.api.internal.GraphImport;
import org.millrace.web.home.Scratch;
import org.millrace.web.http.Call;
import org.millrace.web.http.Fields;
import org.millrace.web.http.Reply;
import org.millrace.web.http.Routes;
import org.millrace.web.model.Descriptions;
import org.millrace.web.model.Services;
import org.millrace.web.model.Wire;

/** The operations on connections and on the whole graph. */
record GraphRoutes(Descriptions descriptions, Services services, Path home) {
    private static final int FILE_LIMIT = 16 << 20;

    void addTo(Routes routes) {
        routes.add("GET /api/connections", call -> Reply.json(descriptions.connections()));
        routes.add("POST /api/connections", this::connect);
        routes.add("DELETE /api/connections", this::disconnect);
        routes.add("POST /api/edits", this::edit);
        routes.add("PUT /api/positions", this::move);
        routes.add("GET /api/graph", call -> Reply.json(descriptions.graph()));
        routes.add("GET /api/graph/file", call -> export());
        routes.add("PUT /api/graph/file", this::replace);
    }

    private Reply connect(Call call) throws IOException, RefusedException {
        Wire wire = Edits.wire(call.json().allowing("from", "to", "dropOldest"));
        new Edits(descriptions).connect(wire).apply();
        return Reply.json(201, wire.json());
    }

    private Reply disconnect(Call call) throws IOException, RefusedException {
        new Edits(descriptions)
                .disconnect(Wire.parse(call.required("from"), call.required("to"), false))
                .apply();
        return Reply.nothing();
    }

    private Reply edit(Call call) throws IOException, RefusedException {
        Edits edits = new Edits(descriptions);
        for (Fields step : call.json().elements()) {
            edits.step(step);
        }
        edits.apply();
        return Reply.json(descriptions.graph());
    }

    private Reply move(Call call) throws IOException, RefusedException {
        Edits edits = new Edits(descriptions);
        for (Map.Entry<String, Fields> position : call.json().members().entrySet()) {
            edits.move(position.getKey(), position.getValue());
        }
        edits.apply();
        return Reply.nothing();
    }

    private Reply export() throws RefusedException {
        List<InstanceSpec> graph = descriptions.pipeline().graph();
        String text = GraphFormats.write(services.all(GraphFormat.class), home.resolve("graph.yaml"), graph);
        return Reply.text("application/yaml; charset=utf-8", text)
                .with("Content-Disposition", "attachment; filename=\"graph.yaml\"");
    }

    private Reply replace(Call call) throws IOException, RefusedException {
        String name = call.query("name").orElse("graph.yaml");
        try (Scratch scratch = Scratch.create("upload")) {
            String text = TextFiles.read(Uploads.receive(call, scratch, name, FILE_LIMIT));
            if (text.isBlank()) {
                throw new RefusedException(name + ": is empty");
            }
            services.one(GraphImport.class).replace(home.resolve(name), text);
        } catch (RefusedException refused) {
            throw Uploads.naming(name, home.resolve(name), refused);
        }
        return Reply.json(descriptions.graph());
    }
}
