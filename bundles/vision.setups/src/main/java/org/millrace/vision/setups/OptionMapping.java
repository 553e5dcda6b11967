package org.millrace.vision.setups;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.millrace.api.OptionFlag;
import org.millrace.api.OptionSpec;
import org.millrace.api.OptionType;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.RefusedException;
import org.millrace.api.control.TypeInfo;

/** Carries a module's options over to its counterpart, and names those that it has not. */
final class OptionMapping {
    static final String FILE = "file";

    /** What says how their runtime works rather than what a module does, or has been dealt with. */
    private static final Pattern PLUMBING = Pattern.compile("_.*|module(Library|Id|Input|Output)|running|isRunning"
            + "|runAtStartup|logLevel|autoRestart|autoStartup|(ring)?[bB]ufferSize|backlogSize|validOnly|keepPackets"
            + "|PacketContainer.*|doContrast|doUndistortion|demosaicType|cpu(Time|Usage)|cycleTime.*"
            + "|(read|written)(Packets|Data).*");
    /** Switches for what we lack, which matter only when they are on. */
    private static final Set<String> SWITCHES = Set.of("pause", "doDemosaic", "doCalibration", "tls");

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy_MM_dd_HH_mm_ss", Locale.ROOT);

    private final Foreign module;
    private final Report report;
    private final Map<String, String> theirs = new LinkedHashMap<>();
    private final Map<String, Object> ours = new LinkedHashMap<>();

    private OptionMapping(Foreign module, Counterpart counterpart, Report report) {
        this.module = module;
        this.report = report;
        module.node().values().forEach((key, value) -> {
            boolean isOff = SWITCHES.contains(key) && !module.node().isOn(key, false);
            if (!PLUMBING.matcher(key).matches() && !value.isEmpty() && !isOff) {
                theirs.put(counterpart.renamed().getOrDefault(key, key), value);
            }
        });
    }

    /** For a type that is not installed, all options are kept as they are, for when it comes. */
    static Map<String, Object> of(Foreign module, Counterpart counterpart, @Nullable TypeInfo type, Report report)
            throws RefusedException {
        OptionMapping mapping = new OptionMapping(module, counterpart, report);
        new TreeMap<>(counterpart.preset()).forEach((key, value) -> mapping.theirs.putIfAbsent(key, value.toString()));
        if (counterpart.type().equals(Counterpart.FILE_OUTPUT)) {
            mapping.nameRecording();
        }
        if (type == null) {
            mapping.ours.putAll(mapping.theirs);
        } else {
            mapping.carryOver(type);
        }
        mapping.addState();
        return mapping.ours;
    }

    private void carryOver(TypeInfo type) throws RefusedException {
        for (OptionSpec option : type.options()) {
            String value = theirs.remove(option.name());
            if (value != null && !option.has(OptionFlag.READ_ONLY) && option.type() != OptionType.BUTTON) {
                ours.put(option.name(), converted(option, value));
            }
        }
        if (!theirs.isEmpty()) {
            report.warn(module, "has options that " + type.name() + " lacks: " + String.join(", ", theirs.keySet()));
        }
    }

    private String converted(OptionSpec option, String value) throws RefusedException {
        if (option.type().isPath()) {
            return report.resolve(module, value).toString();
        }
        if (option.type() != OptionType.LIST || option.multiple()) {
            return value;
        }
        // LZ4_HIGH is lz4-high, and cAER's opencv_clahe is clahe.
        String wanted = letters(value).replaceFirst("^opencv", "").replaceFirst("^standard$", "normalization");
        return option.choices().stream()
                .filter(choice -> letters(choice).equals(wanted))
                .findFirst()
                .orElse(value);
    }

    /** Both programs make a file's name from a folder, a prefix and the time. */
    private void nameRecording() throws RefusedException {
        if (theirs.containsKey("prefix") || theirs.containsKey("directory")) {
            // There it only shows DV's last recording.
            theirs.remove(FILE);
        }
        String prefix = Objects.requireNonNullElse(theirs.remove("prefix"), module.isOfCaer() ? "caerOut" : "dvSave");
        Path folder = report.resolve(module, Objects.requireNonNullElse(theirs.remove("directory"), "~"));
        String name = prefix + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))
                + (module.isOfCaer() ? ".aedat" : ".aedat4");
        Path file = report.resolve(
                module, Objects.requireNonNullElse(theirs.remove(FILE), folder.toAbsolutePath() + "/" + name));
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            report.warn(module, "records beside this file, as there is no folder " + parent);
            file = report.file().resolveSibling(file.getFileName());
        }
        ours.put(FILE, file.toString());
    }

    private void addState() {
        if (!module.running()) {
            ours.put(InstanceSpec.RUNNING, false);
            report.warn(
                    module,
                    "is switched off in this file, until its option running, or -o for the recorder, switches it on");
        }
        String level = switch (module.node().value("logLevel").toLowerCase(Locale.ROOT)) {
            case "0", "1", "2", "3", "error" -> "error";
            case "4", "warning" -> "warn";
            case "7", "debug" -> "debug";
            default -> "";
        };
        if (!level.isEmpty()) {
            ours.put(InstanceSpec.LOG_LEVEL, level);
        }
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
