package org.millrace.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.millrace.api.control.State;

/**
 * An instance as the scheduler sees it: its queues, its module objects and its counts. Guarded by the scheduler's
 * lock, but for the counts and what is volatile.
 */
final class Node {
    final String name;
    final InstanceLog log;

    volatile State state = State.WAITING;
    volatile String reason = "";

    /** The started objects: none, one, or several replicas. */
    volatile List<Body> bodies = List.of();

    /** What the last object showed, for when there is none. */
    volatile Layout layout = Layout.UNKNOWN;

    /** Why it is about to fail, from a throw until its objects have been stopped. */
    volatile @Nullable String failure;

    /** The module itself ended its stream. */
    volatile boolean selfEnded;

    /** Describes the graph around it. */
    volatile Supplier<String> provenance = () -> "";

    /** A caller is inside this node's module. */
    volatile boolean inCall;

    /** In the order of the ports, which settles ties. */
    List<Edge> edges = List.of();

    /** The connections that replace {@link #edges} at the end of a change. They already fill. */
    @Nullable
    List<Edge> nextEdges;

    final Map<String, Outlet> outlets = new ConcurrentHashMap<>();
    final Deque<OptionSet.Change> changes = new ArrayDeque<>();

    /** The calls that are under way, oldest first. */
    final Deque<Call> calls = new ArrayDeque<>();

    List<Node> callers = List.of();

    /** All that a call of this node may reach, directly or not. */
    volatile List<Node> callees = List.of();

    /** The call that has this node to itself as a callee. */
    @Nullable
    Call reservedBy;

    /** A change of the graph has this node to itself. */
    boolean claimed;

    /** A source that is held while its streams are drained. */
    boolean halted;

    /** Its queues are being emptied for a change, so it waits neither for order nor for room. */
    boolean settling;

    /** Nothing more comes out. */
    boolean ended;

    /** It is, or is fed by, a source that cannot wait. */
    boolean live;

    /** Several sources feed it, one of them live, so their clocks need not agree. */
    boolean mergesLiveSources;

    boolean warnedOfOrder;

    /** Until then even a live source is held back for this waiting node, whose new code is probably on its way. */
    long graceUntil;

    /** How many more calls without a packet it may have. Only a test, which steps through a run, limits them. */
    long ticksLeft = Long.MAX_VALUE;

    long pausedUntil;
    long lastCalled;
    /** The thread of the last call, whose processor has the module's state in its cache. */
    long lastWorker;

    /** No later output has a lower key, unless its outlet goes by promises. */
    long clock = Long.MIN_VALUE;

    /** The key of the latest element that a source has sent. */
    long latest = Long.MIN_VALUE;

    long offset;

    /** A source's next packet is the first after a reset. */
    boolean restartsClock;

    final Map<String, Long> lastResets = new HashMap<>();
    final Map<String, AtomicLong> received = new ConcurrentHashMap<>();
    final AtomicLong dropped = new AtomicLong();
    final AtomicLong busyNanos = new AtomicLong();
    volatile double progress = -1;

    /** Null unless a journal is kept. */
    volatile @Nullable Diary diary;

    /** The outputs that its module takes for connected, if a journal has to say so. */
    volatile @Nullable Set<String> heard;

    boolean outputsRewired;

    /** The stored options that the module has set, until they are written. */
    final Map<String, Object> selfSet = new ConcurrentHashMap<>();

    /** The module has asked to be started afresh. */
    final AtomicBoolean wantsRestart = new AtomicBoolean();

    /** Told when the node has ended or has set an option. It must not block. */
    final Runnable onNews;

    Node(String name, Host host, Runnable onNews) {
        this.onNews = onNews;
        this.name = name;
        log = host.log(name);
    }

    @Nullable
    Body body() {
        List<Body> started = bodies;
        return started.isEmpty() ? null : started.get(0);
    }

    Layout currentLayout() {
        Body body = body();
        return body == null ? layout : body.layout();
    }

    Outlet outlet(String port) {
        Outlet known = outlets.get(port);
        return known != null ? known : outlets.computeIfAbsent(port, key -> new Outlet(this, key));
    }

    boolean isConnected(String output) {
        Outlet outlet = outlets.get(output);
        return outlet != null && !(outlet.edges.isEmpty() && outlet.taps.isEmpty());
    }

    boolean isHeard(String output) {
        Set<String> noted = heard;
        return noted == null ? isConnected(output) : noted.contains(output);
    }

    /** Notes in the journal that its objects are gone. Under the scheduler's lock. */
    void noteEnd(String kind, Object... fields) {
        Diary kept = diary;
        if (kept != null) {
            kept.ended(kind, fields);
        }
    }

    boolean isBusy() {
        return !calls.isEmpty() || reservedBy != null;
    }

    /** The calls that are inside its module now, as its own or as a callee. */
    Stream<Call> activeCalls() {
        return inCall ? Stream.ofNullable(reservedBy) : calls.stream().filter(call -> !call.returned);
    }

    /** The calls that keep it busy: its own, and the one that has reserved it as a callee. */
    Stream<Call> holders() {
        return Stream.concat(calls.stream(), Stream.ofNullable(reservedBy));
    }

    boolean hangs() {
        return holders().anyMatch(call -> !call.hang.isEmpty());
    }

    /** Whether it waits, and not just for the moment that an update takes. */
    boolean isAway() {
        return state == State.WAITING && graceUntil == 0 && !claimed && nextEdges == null;
    }

    int queued() {
        return edges.stream().mapToInt(Edge::size).sum();
    }

    /** A full queue that holds this node back. */
    @Nullable
    Edge fullEdge() {
        for (Outlet outlet : outlets.values()) {
            for (Edge edge : outlet.edges) {
                if (edge.holdsBack()) {
                    return edge;
                }
            }
        }
        return null;
    }

    /** Whether all that feeds it, by connection or by call, has ended. So it has if nothing feeds it. */
    boolean feedsHaveEnded() {
        for (Edge edge : edges) {
            if (!edge.isDone()) {
                return false;
            }
        }
        return callers.stream().allMatch(caller -> caller.ended);
    }

    boolean isFed() {
        return !edges.isEmpty() || !callers.isEmpty();
    }

    /** Whether a reset is new here, and did not already come by another path. */
    boolean isNew(Item.Reset reset) {
        return lastResets.getOrDefault(reset.origin(), -1L) < reset.serial();
    }

    void countReceived(String input, int elements) {
        received.computeIfAbsent(input, key -> new AtomicLong()).addAndGet(elements);
    }

    void drop(Item.Data data) {
        dropped.addAndGet(data.size());
        data.parcel().release();
    }

    /** Leaves it without objects, in a state that is not running. */
    void rest(State newState, String why) {
        layout = currentLayout();
        bodies = List.of();
        changes.clear();
        failure = null;
        reason = why;
        state = newState;
    }
}
