package org.millrace.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.millrace.api.control.State;
import org.millrace.core.Call.Step;

/** Finds the next call to make. Used under the scheduler's lock. */
final class Dispatcher {
    /** A worker stays with a node for this many calls, which keeps a slow step busy and its state in the cache. */
    private static final int LONGEST_STREAK = 8;

    /** How many nanoseconds longer another worker's node must have waited for this worker to prefer it to its own. */
    private static final long HEAD_START = 10_000_000;

    List<Node> nodes = List.of();

    /** The graph runs to an end: what is not fed or not running counts as ended. */
    boolean finite;

    /** Every source is to end, and what waits is to let go. */
    boolean draining;

    /** The earliest time at which a pause or an idle interval ends, as of the last search. */
    long nextTimer = Long.MAX_VALUE;

    private @Nullable Edge chosenEdge;
    private boolean madeRoom;

    /** Begins a call of the node that a worker has just left, or else of the one that has waited longest. */
    @Nullable
    Call next(@Nullable Node last, int streak, long now) {
        Node node = last;
        Step step = last != null && streak < LONGEST_STREAK ? due(last, now) : null;
        if (step == null) {
            node = longestWaiting(now);
            step = node == null ? null : due(node, now);
        }
        if (node == null || step == null) {
            return null;
        }
        return new Call(node, step, step == Step.PACKET || step == Step.RESET ? chosenEdge : null, now);
    }

    boolean hasWork(long now) {
        return longestWaiting(now) != null;
    }

    private @Nullable Node longestWaiting(long now) {
        Node found = null;
        long earliest = 0;
        long worker = Thread.currentThread().getId();
        do {
            madeRoom = false;
            nextTimer = Long.MAX_VALUE;
            for (Node node : nodes) {
                long since = node.lastWorker == worker ? node.lastCalled - HEAD_START : node.lastCalled;
                if ((found == null || since < earliest) && due(node, now) != null) {
                    found = node;
                    earliest = since;
                }
            }
        } while (found == null && madeRoom);
        return found;
    }

    private @Nullable Step due(Node node, long now) {
        Body body = node.body();
        if (node.claimed || node.reservedBy != null) {
            return null;
        }
        if (body == null) {
            discard(node);
            return null;
        }
        Call oldest = node.calls.peekFirst();
        if (oldest != null) {
            boolean spareReplica = oldest.step == Step.PACKET && node.calls.size() < node.bodies.size();
            return spareReplica && isClear(node) && node.fullEdge() == null && input(node, body) == Step.PACKET
                    ? Step.PACKET
                    : null;
        }
        if (node.failure != null) {
            return Step.STOP;
        }
        if (!node.changes.isEmpty()) {
            return Step.OPTIONS;
        }
        if (node.state == State.WAITING) {
            return draining ? Step.FINISH : null;
        }
        return calleesAreFree(node) ? running(node, body, now) : null;
    }

    private @Nullable Step running(Node node, Body body, long now) {
        if (hasEnded(node, body)) {
            return node.callers.isEmpty() || isFirstCalleeToFinish(node) ? Step.FINISH : null;
        }
        if (!node.settling && node.fullEdge() != null) {
            return null;
        }
        if (body.ports.isSource()) {
            return node.halted ? null : tickAt(node, node.pausedUntil, now);
        }
        Step step = input(node, body);
        long idle = body.outbox.idleNanos();
        return step != null || idle == 0 || !node.callers.isEmpty() ? step : tickAt(node, node.lastCalled + idle, now);
    }

    private boolean hasEnded(Node node, Body body) {
        if (body.outbox.hasEnded()) {
            return true;
        }
        return body.ports.isSource() ? draining || (finite && isOfNoUse(node)) : inputsHaveEnded(node);
    }

    /** Whether the run has failed before this source's first packet, or all its readers have had enough. */
    private boolean isOfNoUse(Node source) {
        if (source.lastCalled == 0) {
            return nodes.stream().anyMatch(node -> node.state == State.FAILED);
        }
        return readersHaveHadEnough(source);
    }

    /** A stateless reader has nothing to show but its output, so it has had enough when its own readers have. */
    private static boolean readersHaveHadEnough(Node producer) {
        boolean wasRead = false;
        for (Outlet outlet : producer.outlets.values()) {
            for (Edge edge : outlet.edges) {
                Body reader = edge.to.body();
                boolean onlyPassesOn = reader != null && reader.type.stateless();
                if (!edge.to.selfEnded && !(onlyPassesOn && readersHaveHadEnough(edge.to))) {
                    return false;
                }
                wasRead = true;
            }
        }
        return wasRead;
    }

    private boolean inputsHaveEnded(Node node) {
        return node.nextEdges == null && (node.isFed() ? node.feedsHaveEnded() : finite || draining);
    }

    /** Callees finish one by one in the graph's order, so that what they print does too. */
    private boolean isFirstCalleeToFinish(Node callee) {
        for (Node node : nodes) {
            if (!node.callers.isEmpty() && node.state == State.RUNNING && node.feedsHaveEnded()) {
                return node == callee;
            }
        }
        return true;
    }

    private @Nullable Step tickAt(Node node, long time, long now) {
        if (node.ticksLeft == 0) {
            return null;
        }
        if (time <= now) {
            return Step.TICK;
        }
        nextTimer = Math.min(nextTimer, time);
        return null;
    }

    private @Nullable Step input(Node node, Body body) {
        while (true) {
            Edge edge = body.type.ordered() ? inOrder(node) : Ordering.longest(node);
            if (edge == null) {
                return null;
            }
            if (!(edge.head() instanceof Item.Reset reset) || node.isNew(reset)) {
                chosenEdge = edge;
                return edge.head() instanceof Item.Reset ? Step.RESET : Step.PACKET;
            }
            edge.take();
            madeRoom = true;
        }
    }

    private @Nullable Edge inOrder(Node node) {
        Edge first = Ordering.earliest(node);
        Edge awaited = first == null ? null : Ordering.awaited(node, first);
        if (awaited == null
                || node.settling
                || (node.mergesLiveSources && node.edges.stream().anyMatch(Edge::isFull))) {
            return first;
        }
        Edge jam = Ordering.jam(node, awaited);
        if (jam == null) {
            return null;
        }
        if (jam.stretch()) {
            madeRoom = true;
            return null;
        }
        if (!node.warnedOfOrder) {
            node.warnedOfOrder = true;
            node.log.warn("input {} lags too far behind to wait for; packets may come out of time order", awaited.port);
        }
        return first;
    }

    /** A node without a module counts packets away, and lets resets and the end pass. */
    private void discard(Node node) {
        if (node.state == State.WAITING && !draining) {
            return;
        }
        for (Edge edge = Ordering.earliest(node); edge != null; edge = Ordering.earliest(node)) {
            Item item = edge.take();
            if (item instanceof Item.Data data) {
                edge.dropped += data.size();
                node.drop(data);
            } else if (item instanceof Item.Reset reset && node.isNew(reset) && !node.ended) {
                Outflow.forward(node, reset);
            }
            madeRoom = true;
        }
        if (!node.ended && inputsHaveEnded(node)) {
            node.clock = Ordering.endKey(node);
            node.ended = true;
            madeRoom = true;
        }
    }

    private boolean calleesAreFree(Node caller) {
        for (Node callee : caller.callees) {
            boolean away = callee.state == State.WAITING && !draining;
            if (away || callee.claimed || callee.isBusy() || callee.failure != null || !callee.changes.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isClear(Node node) {
        return node.state == State.RUNNING && node.failure == null && node.changes.isEmpty();
    }
}
