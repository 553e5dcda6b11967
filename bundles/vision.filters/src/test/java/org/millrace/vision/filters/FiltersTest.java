package org.millrace.vision.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.millrace.api.Size;
import org.millrace.testkit.ModuleTester;
import org.millrace.vision.Events;
import org.millrace.vision.TimeMap;

class FiltersTest {
    private final ModuleTester refractory =
            ModuleTester.of(Refractory.class).size(4, 3).set("refractoryPeriod", 1);
    private final ModuleTester background =
            ModuleTester.of(BackgroundActivity.class).size(4, 3);

    @AfterEach
    void close() {
        refractory.close();
        background.close();
    }

    @Test
    void sincePassedNeedsMoreThanThePeriodSinceTheLastPass() {
        refractory.feed(fire(1, 1, 0, 600, 1000, 1001, 1500, 2002));
        assertThat(times(refractory)).containsExactly(0, 1001, 2002);
    }

    @Test
    void sinceAnySilencesAPixelForAsLongAsItKeepsFiring() {
        refractory.set("rule", "sinceAny").feed(fire(1, 1, 0, 600, 1200, 2199, 3199));
        assertThat(times(refractory)).containsExactly(0, 3199);
    }

    @Test
    void pixelsDoNotSilenceEachOther() {
        refractory.feed(fire(3, 0, 1)).feed(fire(0, 1, 2)).feed(fire(3, 0, 3));
        assertThat(times(refractory)).containsExactly(1, 2);
    }

    @Test
    void aSwapKeepsTheTimesAndAResetForgetsThem() {
        refractory.feed(fire(1, 1, 500)).swap().feed(fire(1, 1, 600)).reset().feed(fire(1, 1, 7));
        assertThat(times(refractory)).containsExactly(500, 7);
        background.feed(fire(1, 1, 500)).swap().feed(fire(2, 1, 600)).reset().feed(fire(1, 1, 7));
        assertThat(times(background)).containsExactly(600);
    }

    @Test
    void exactlyTheEightNeighboursGiveSupport() {
        for (int x = 0; x < 4; x++) {
            for (int y = 0; y < 3; y++) {
                background.reset().feed(fire(1, 1, 0)).feed(fire(x, y, 100 + 10 * x + y));
            }
        }
        assertThat(times(background)).containsExactly(100, 101, 102, 110, 112, 120, 121, 122);
    }

    @Test
    void supportEndsAtTheDurationAndDoesNotWrapAroundTheEdge() {
        background.feed(fire(0, 0, 10_000)).feed(fire(1, 0, 12_000)).feed(fire(2, 0, 13_999));
        background.feed(fire(3, 1, 20_000)).feed(fire(0, 2, 20_001));
        assertThat(times(background)).containsExactly(13_999);
    }

    @Test
    void supportFollowsItsDefinitionAlsoWhenTimeStepsBack() {
        Random random = new Random(7);
        Events events = new Events();
        for (int i = 0; i < 3000; i++) {
            events.add(1500L * i - random.nextInt(5000), random.nextInt(4), random.nextInt(3), true);
        }
        long[] supported = IntStream.range(0, events.size())
                .filter(i -> IntStream.range(0, i)
                        .anyMatch(earlier -> events.time(i) - events.time(earlier) < 2000
                                && Math.max(
                                                Math.abs(events.x(i) - events.x(earlier)),
                                                Math.abs(events.y(i) - events.y(earlier)))
                                        == 1))
                .mapToLong(events::time)
                .toArray();
        assertThat(times(background.feed(events))).hasSizeBetween(500, 2500).isEqualTo(supported);
    }

    @Test
    void aSensorWithoutASizeOrBeyondTheLimitIsRefused() {
        assertThatThrownBy(refractory.size(0, 0)::start).hasMessageContaining("does not state the sensor's size");
        assertThatThrownBy(background.size(32767, 32767)::start).hasMessageContaining("32767 x 32767");
    }

    @Test
    void aKeptMapIsUsedOnlyForItsOwnSize() {
        TimeMap last = new TimeMap(new Size(4, 3));
        assertThat(Sensors.timeMap(last, new Size(4, 3))).isSameAs(last);
        assertThat(Sensors.timeMap(last, new Size(3, 4)).size()).isEqualTo(new Size(3, 4));
    }

    /** Events of one pixel; those at even times are ON. */
    static Events fire(int x, int y, long... times) {
        Events events = new Events();
        LongStream.of(times).forEach(time -> events.add(time, x, y, time % 2 == 0));
        return events;
    }

    static long[] times(ModuleTester filter) {
        Events passed = filter.output(Events.class);
        return IntStream.range(0, passed.size()).mapToLong(passed::time).toArray();
    }
}
