package org.millrace.deploy.jars;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings the framework in line with the catalog: each bundle name gets the best version that works. */
final class Reconciler {
    private static final Logger LOG = LoggerFactory.getLogger(Reconciler.class);

    private final Catalog catalog;
    private final Ledger ledger;
    private final Installed installed;
    private final Handover handover;
    private final Wires wires;

    /** Installed in this round and not yet in charge. Those that are left at its end are swept away. */
    private final Map<Jar, Bundle> staged = new HashMap<>();

    private final Queue<Probation> unconfirmed = new ArrayDeque<>();

    /** By name: why the built-in bundle did not come back. */
    private final Map<String, String> stuck = new TreeMap<>();

    /** A jar that was put in charge, the bundles that were restarted for it, and the line for the log. */
    private record Probation(Jar jar, List<Bundle> restarted, String line) {}

    Reconciler(Catalog catalog, Ledger ledger, Installed installed, Handover handover, Wires wires) {
        this.catalog = catalog;
        this.ledger = ledger;
        this.installed = installed;
        this.handover = handover;
        this.wires = wires;
    }

    /** Makes the changes that are due, and gives the jars that lacked something another try. */
    void run() {
        catalog.retry();
        stuck.clear();
        settle();
    }

    /**
     * Checks that the instances run on the jars that were put in charge, and goes back from those on which they do
     * not. Only while nothing is suspended.
     */
    void confirm() {
        while (!unconfirmed.isEmpty()) {
            Probation trial = unconfirmed.remove();
            Jar jar = trial.jar();
            try {
                handover.confirm(trial.restarted());
                LOG.info("{}", trial.line());
            } catch (BadJarException refused) {
                ledger.disown(jar.name(), jar.hash());
                ruleOut(
                        jar,
                        !jar.streamTypes() && trial.restarted().stream().anyMatch(handover::usesContestedStreamType),
                        refused);
                settle();
            }
        }
    }

    Map<String, String> stuck() {
        return stuck;
    }

    /** The jar that should be in charge of a name; nothing if the built-in bundle should, or none. */
    Optional<Offer> winner(String name) {
        Version builtIn = installed.builtIn(name).map(Bundle::getVersion).orElse(Version.emptyVersion);
        return catalog.offers().stream()
                .filter(offer -> offer.jar().name().equals(name))
                .findFirst()
                .filter(offer -> offer.jar().version().compareTo(builtIn) >= 0);
    }

    /** Puts a bundle in charge, notes that in its history, and returns a line that says so after {@code cause}. */
    String promote(String name, Bundle bundle, String cause) throws BadJarException {
        Optional<Bundle> old = installed.inCharge(name);
        boolean sameVersion = old.map(this::versionOf).equals(Optional.of(versionOf(bundle)));
        String before = old.map(each -> " in place of " + versionOf(each) + (sameVersion ? contentOf(each) : ""))
                .orElse("");
        List<Bundle> restarted = handover.to(name, bundle);
        Optional<Jar> jar = installed.jarOf(bundle);
        ledger.ran(name, jar.map(Jar::hash).orElse(Ledger.BUILT_IN));
        List<String> types = Wires.registeredTypes(bundle);
        String line = cause + ": " + name + " " + versionOf(bundle) + (sameVersion ? contentOf(bundle) : "")
                + " is running" + before + (types.isEmpty() ? "" : ", with " + String.join(", ", types));
        jar.ifPresentOrElse(each -> unconfirmed.add(new Probation(each, restarted, line)), () -> LOG.info("{}", line));
        return line;
    }

    /** Every step either makes a change that was due or rules one candidate out, so this ends. */
    private void settle() {
        // Modules that move to another version of their stream type fit together only when all have moved.
        boolean together = due().size() > 1
                && catalog.offers().stream().anyMatch(offer -> offer.jar().streamTypes());
        try (Handover.Suspension unused = handover.holdStarts(together)) {
            boolean more = true;
            while (more) {
                more = takeUpOne() || giveUpOne();
            }
        } finally {
            staged.clear();
        }
    }

    private void ruleOut(Jar jar, boolean mayYetFit, BadJarException refused) {
        if (mayYetFit) {
            catalog.setBack(jar, refused.reason());
        } else {
            ledger.reject(jar.hash(), refused.reason());
        }
    }

    private boolean takeUpOne() {
        List<Offer> due = due();
        // All are installed before any starts, since they may need one another.
        if (!due.stream().allMatch(this::stage) || !due.stream().allMatch(this::canResolve)) {
            return true;
        }
        due.stream().findFirst().ifPresent(this::takeUp);
        return !due.isEmpty();
    }

    /** The winners that are not in charge, libraries first. */
    private List<Offer> due() {
        return catalog.offers().stream()
                .map(offer -> offer.jar().name())
                .distinct()
                .flatMap(name -> winner(name).stream())
                .filter(offer -> !installed.running(offer.jar().name()).equals(Optional.of(offer.jar())))
                .sorted(Comparator.comparing(offer -> !offer.jar().library()))
                .toList();
    }

    private boolean stage(Offer offer) {
        try {
            if (installed
                    .builtIn(offer.jar().name())
                    .filter(wires::isPartOfServer)
                    .isPresent()) {
                throw new BadJarException("is part of the server itself, which cannot be replaced while it runs");
            }
            if (!staged.containsKey(offer.jar())) {
                staged.put(offer.jar(), installed.install(offer));
            }
            return true;
        } catch (BadJarException refused) {
            catalog.setBack(offer.jar(), refused.reason());
            return false;
        }
    }

    private boolean canResolve(Offer offer) {
        Bundle bundle = stagedFor(offer);
        if (!wires.unmetNeeds(bundle).isEmpty()) {
            stageOlderLibraries();
        }
        List<String> unmet = wires.unmetNeeds(bundle);
        if (!unmet.isEmpty()) {
            catalog.setBack(offer.jar(), Needs.reason(unmet));
            staged.remove(offer.jar());
            installed.uninstall(bundle);
        }
        return unmet.isEmpty();
    }

    /** A version that has lost still serves the bundles whose range leaves the winner out. */
    private void stageOlderLibraries() {
        for (Offer library : catalog.libraries()) {
            if (installed.versionsOf(library.jar().name()).stream()
                    .noneMatch(bundle -> installed.jarOf(bundle).equals(Optional.of(library.jar())))) {
                stage(library);
            }
        }
    }

    private void takeUp(Offer offer) {
        Bundle bundle = stagedFor(offer);
        staged.remove(offer.jar());
        try {
            promote(offer.jar().name(), bundle, offer.file());
        } catch (BadJarException refused) {
            // What did not even resolve has run no code, and may do better once other bundles change.
            ruleOut(
                    offer.jar(),
                    bundle.getState() == Bundle.INSTALLED || handover.usesContestedStreamType(bundle),
                    refused);
            if (!installed.isHeld(bundle)) {
                installed.uninstall(bundle);
            }
        }
    }

    private boolean giveUpOne() {
        for (String name : new TreeSet<>(installed.deployedNames())) {
            if (winner(name).isEmpty()
                    && !stuck.containsKey(name)
                    && !installed.inCharge(name).equals(installed.builtIn(name))) {
                giveUp(name);
                return true;
            }
        }
        return false;
    }

    private void giveUp(String name) {
        Optional<Bundle> builtIn = installed.builtIn(name);
        if (builtIn.isEmpty()) {
            handover.withdraw(name, installed.inCharge(name).orElseThrow());
            LOG.info("{} is removed", name);
            return;
        }
        try {
            promote(name, builtIn.get(), "no jar is better");
        } catch (BadJarException refused) {
            stuck.put(name, refused.reason());
        }
    }

    private Bundle stagedFor(Offer offer) {
        return Optional.ofNullable(staged.get(offer.jar())).orElseThrow();
    }

    /** Tells two builds of one version apart. */
    private String contentOf(Bundle bundle) {
        return installed
                .jarOf(bundle)
                .map(jar -> " (" + jar.hash().substring(0, 7) + ")")
                .orElse("");
    }

    private String versionOf(Bundle bundle) {
        return bundle.getVersion() + (installed.jarOf(bundle).isPresent() ? "" : " (built in)");
    }
}
