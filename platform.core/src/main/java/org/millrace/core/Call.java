package org.millrace.core;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.millrace.api.control.State;
import org.millrace.api.internal.Steps;

/** One turn of a worker in a module. It begins and ends under the scheduler's lock, and runs outside it. */
final class Call {
    private static final long EMPTY_SOURCE_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);

    /** What a node is called for. Only replicas' {@code PACKET} calls overlap. */
    enum Step {
        PACKET,
        /** A source's turn, or that of a module which asked to run when idle. */
        TICK,
        RESET,
        OPTIONS,
        FINISH,
        /** After a failure. */
        STOP
    }

    final Node node;
    final Step step;
    final Thread thread = Thread.currentThread();
    final long began;

    /** The lowest key of what it commits. */
    final long floor;

    final List<Node> reserved;
    volatile boolean abandoned;
    boolean returned;

    /** Says that it hangs, once it has taken too long. */
    String hang = "";

    private final Body body;
    private final @Nullable Diary diary;
    private final List<Body> bodies;
    private final @Nullable Item item;

    /** The elements that it was given, as the module may change its packet. */
    private final int elements;

    private final OptionSet.@Nullable Change change;
    private final String port;
    private final int connection;
    private @Nullable String failure;

    /** Begins a call. {@code edge} is the queue that a packet or a reset comes from. */
    Call(Node node, Step step, @Nullable Edge edge, long now) {
        this.node = node;
        this.step = step;
        began = now;
        diary = node.diary;
        if (diary != null) {
            diary.beforeCall();
        }
        body = freeBody(node);
        bodies = step == Step.PACKET || step == Step.TICK ? body.alone : node.bodies;
        item = edge == null ? null : edge.take();
        elements = item instanceof Item.Data data ? data.size() : 0;
        port = edge == null ? "" : edge.port;
        connection = edge == null ? 0 : edge.connection;
        change = step == Step.OPTIONS ? node.changes.peekFirst() : null;
        if (item != null) {
            floor = item.floor();
        } else {
            floor = step == Step.FINISH ? Ordering.endKey(node) : node.clock;
        }
        reserved = step == Step.OPTIONS || step == Step.STOP ? List.of() : node.callees;
        for (Node callee : reserved) {
            callee.reservedBy = this;
        }
        if (step == Step.TICK) {
            node.ticksLeft--;
        }
        body.inUse = true;
        node.lastCalled = now;
        node.lastWorker = thread.getId();
        node.calls.addLast(this);
    }

    void run() {
        try {
            for (Body each : bodies) {
                each.outbox.call = this;
                perform(each);
            }
        } catch (Throwable thrown) {
            body.recipe.host().threw(thrown);
            failure = abandoned ? "" : Failures.describe(thrown, node.log);
        }
        if (step == Step.FINISH || step == Step.STOP || abandoned) {
            stopAll();
        }
        for (Body each : bodies) {
            each.outbox.call = null;
        }
    }

    /** Publishes the outcome of a call that has returned and is its node's oldest. */
    void conclude(long now) {
        node.calls.removeFirst();
        body.inUse = false;
        freeCallees();
        // A replica cannot put off its failure to a later call, which may already have returned.
        boolean travels = node.failure == null && (failure == null || (step == Step.PACKET && body.type.stateless()));
        if (node.failure == null) {
            node.failure = failure;
        }
        if (diary != null) {
            note(diary, travels);
        }
        if (!travels || failure != null) {
            countAsDropped();
        }
        if (travels) {
            publish(now);
        } else {
            bodies.forEach(each -> each.outbox.clear());
        }
        if (step == Step.FINISH || step == Step.STOP) {
            close();
        }
    }

    void countAsDropped() {
        node.dropped.addAndGet(elements);
    }

    void freeCallees() {
        for (Node callee : reserved) {
            callee.reservedBy = null;
        }
    }

    private void perform(Body target) throws IOException {
        if (item instanceof Item.Data data) {
            node.countReceived(port, data.size());
            target.run(port, connection, data.parcel());
        } else if (change != null) {
            node.selfSet.keySet().removeAll(change.names());
            target.change(change);
        } else if (step == Step.TICK) {
            target.run();
        } else if (step == Step.FINISH) {
            target.finish();
        } else if (step == Step.RESET) {
            target.reset();
            reserved.forEach(CalleePort::reset);
        }
    }

    private void stopAll() {
        for (Body each : bodies) {
            try {
                each.stop();
            } catch (Throwable thrown) {
                failure = failure != null ? failure : Failures.describe(thrown, node.log);
            }
        }
    }

    /** A replay leaves out a call whose outcome was not sent on. */
    private void note(Diary kept, boolean counts) {
        if (counts && item instanceof Item.Data data) {
            kept.took(data, port, connection);
        } else if (counts && step == Step.TICK) {
            kept.turned(body);
        } else if (counts && step == Step.RESET) {
            kept.steps.add(Steps.RESET);
        } else if (counts && change != null) {
            kept.changed(change, body);
        } else if (counts && step == Step.FINISH) {
            kept.ended("finish");
        }
        count(body, counts);
        for (Node callee : reserved) {
            callee.bodies.forEach(each -> count(each, counts));
        }
    }

    private static void count(Body called, boolean counts) {
        Diary own = called.diary();
        if (!counts) {
            called.tally.clear();
        }
        if (own != null) {
            own.count(called);
        }
    }

    private void publish(long now) {
        if (step == Step.TICK && body.ports.isSource()) {
            long pause = body.outbox.takePause();
            boolean empty = body.outbox.entries().isEmpty();
            node.pausedUntil = now + (pause < 0 && empty ? EMPTY_SOURCE_PAUSE : Math.max(pause, 0));
        } else if (step == Step.OPTIONS) {
            node.changes.removeFirst();
            node.pausedUntil = 0;
        }
        node.clock = Math.max(node.clock, floor);
        if (item instanceof Item.Data data) {
            node.offset = data.offset();
        }
        for (Body each : bodies) {
            Outflow.publish(node, each);
        }
        if (item instanceof Item.Reset reset) {
            Outflow.forward(node, reset);
        }
    }

    private void close() {
        String cause = node.failure;
        if (cause == null) {
            node.selfEnded = body.outbox.hasEnded();
            node.ended = true;
            node.rest(State.FINISHED, "");
        } else {
            Failures.fail(node, cause);
        }
    }

    private static Body freeBody(Node node) {
        for (Body body : node.bodies) {
            if (!body.inUse) {
                return body;
            }
        }
        throw new IllegalStateException(node.name + " has no free object");
    }
}
