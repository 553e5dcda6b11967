package org.millrace.itests.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.millrace.api.ModuleFactory;
import org.millrace.api.control.Edit;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.InstanceStatus;
import org.millrace.api.control.Link;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.State;
import org.millrace.itests.support.Exam;
import org.millrace.itests.support.Running;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** The engine as any OSGi tool sees it: services, Configuration Admin and Metatype. */
@RunWith(PaxExam.class)
public class ConfigurationIT {
    @Inject
    BundleContext context;

    @Inject
    ConfigurationAdmin admin;

    @Inject
    MetaTypeService metatypes;

    @Inject
    Pipeline pipeline;

    @org.ops4j.pax.exam.Configuration
    public Option[] options() throws IOException {
        return new Option[] {Exam.platform("vision.filters", "vision.simulator")};
    }

    /** Sixty-four pixels, each of which fires about every 0.1 ms. */
    @Before
    public void configureALine() throws IOException {
        configure("refractory", "filter", Map.of("refractoryPeriod", 1, "input.events", "camera.events"));
        configure(
                "camera-simulator",
                "camera",
                Map.of("duration", 0, "speed", "1", "width", 8, "height", 8, "eventRate", 640_000, "noise", 1));
        await().atMost(Running.PATIENCE).until(() -> filter().out() > 0);
    }

    @Test
    public void modulesAreFoundByTheirStreamType() throws Exception {
        String filter =
                "(&(millrace.input.types=events)(millrace.input.events.writable=true)(millrace.module.kind=processor))";

        assertThat(context.getServiceReferences(ModuleFactory.class, filter))
                .extracting(reference -> reference.getProperty(ModuleFactory.NAME))
                .contains("refractory", "background-activity")
                .doesNotContain("camera-simulator", "event-counter");
    }

    @Test
    public void anInstanceComesAndGoesWithItsConfiguration() throws IOException {
        assertThat(filter().state()).isEqualTo(State.RUNNING);

        configuration("refractory", "filter").delete();
        assertThat(pipeline.graph()).extracting(InstanceSpec::name).containsExactly("camera");
    }

    @Test
    public void anOptionChangesWhileDataFlows() throws IOException {
        assertThat(shareThatPasses()).as("one in eleven, at 1 ms").isBetween(0.05, 0.15);

        configure("refractory", "filter", Map.of("refractoryPeriod", "100", "input.events", "camera.events"));
        assertThat(shareThatPasses()).as("one in a thousand, at 100 ms").isLessThan(0.005);
        assertThat(filter().dropped()).isZero();
    }

    @Test
    public void aBadValueIsRefusedAndTheGoodOneIsWrittenBack() throws Exception {
        configure("refractory", "filter", Map.of("refractoryPeriod", 1001, "input.events", "camera.events"));

        assertThat(filter().reason()).contains("refractoryPeriod", "'1001'", "1 to 1000");
        assertThat(filter().state()).isEqualTo(State.RUNNING);
        assertThat(pipeline.instance("filter").values().get("refractoryPeriod")).hasToString("1");
        assertThat(configuration("refractory", "filter").getProperties().get("refractoryPeriod"))
                .hasToString("1");
    }

    @Test
    public void changesByOtherRoutesShowAsTypedProperties() throws Exception {
        pipeline.apply(new Edit()
                .set("camera", "speed", "2")
                .add(new InstanceSpec("count", "event-counter", Map.of(), Map.of()))
                .connect(new Link("filter", "events"), "count", "events"));

        assertThat(configuration("camera-simulator", "camera").getProperties().get("speed"))
                .isEqualTo(2.0);
        assertThat(configuration("event-counter", "count").getProperties().get("input.events"))
                .isEqualTo("filter.events");
        pipeline.apply(new Edit().remove("count"));
        assertThat(admin.listConfigurations("(service.factoryPid=millrace.event-counter)"))
                .isNull();
    }

    @Test
    public void anUpdateThatLandsDuringOurOwnIsTakenUp() throws Exception {
        Configuration filter = configuration("refractory", "filter");
        FutureTask<Void> rival = new FutureTask<>(() -> {
            configure("refractory", "filter", Map.of("refractoryPeriod", 7, "input.events", "camera.events"));
            return null;
        });
        AtomicBoolean first = new AtomicBoolean(true);
        SynchronousConfigurationListener listener = event -> {
            if (first.getAndSet(false)) {
                long count = filter.getChangeCount();
                new Thread(rival).start();
                await().atMost(Running.PATIENCE).until(() -> filter.getChangeCount() > count);
            }
        };
        context.registerService(SynchronousConfigurationListener.class, listener, null);
        pipeline.apply(new Edit().set("filter", "refractoryPeriod", "5"));
        rival.get();
        assertThat(pipeline.instance("filter").values().get("refractoryPeriod")).hasToString("7");
    }

    @Test
    public void metatypeHasTheRanges() throws Exception {
        Bundle filters = context.getBundle(pipeline.type("refractory").bundle());
        ObjectClassDefinition definition =
                metatypes.getMetaTypeInformation(filters).getObjectClassDefinition("millrace.refractory", null);
        Map<String, AttributeDefinition> options = new HashMap<>();
        for (AttributeDefinition option : definition.getAttributeDefinitions(ObjectClassDefinition.ALL)) {
            options.put(option.getID(), option);
        }

        AttributeDefinition period = options.get("refractoryPeriod");
        assertThat(period.getDefaultValue()).containsExactly("10");
        assertThat(period.getDescription()).contains("1 to 1000 ms");
        assertThat(List.of(period.validate("1"), period.validate("1000"))).containsOnly("");
        assertThat(List.of(period.validate("0"), period.validate("1001")))
                .allMatch(text -> text.contains("out of range"));
        assertThat(options.get("rule").getOptionValues()).containsExactly("sincePassed", "sinceAny");
    }

    private double shareThatPasses() {
        InstanceStatus before = filter();
        InstanceStatus after =
                await().atMost(Running.PATIENCE).until(this::filter, status -> status.in() > before.in() + 300_000);
        return (after.out() - before.out()) / (double) (after.in() - before.in());
    }

    private InstanceStatus filter() {
        return pipeline.status().get(0);
    }

    private void configure(String type, String name, Map<String, Object> properties) throws IOException {
        configuration(type, name).update(new Hashtable<>(properties));
    }

    private Configuration configuration(String type, String name) throws IOException {
        return admin.getFactoryConfiguration("millrace." + type, name, "?");
    }
}
