package io.sluice.core;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertSame;
import static org.testng.Assert.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.testng.annotations.Test;

public class SimulationTest {
    private static final class Mark extends Event {
        final List<Mark> fired;
        double date;

        Mark(List<Mark> fired) {
            this.fired = fired;
        }

        @Override
        protected void fire() {
            fired.add(this);
        }
    }

    @Test
    public void eventsFireInTheOrderOfAStableSortWhateverWasMovedOrCancelled() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Simulation simulation = new Simulation();
            List<Mark> fired = new ArrayList<>();
            List<Mark> expected = new ArrayList<>();
            for (int step = 0; step < 500; step++) {
                boolean reuse = !expected.isEmpty() && random.nextBoolean();
                Mark mark = reuse ? expected.remove(random.nextInt(expected.size())) : new Mark(fired);
                if (random.nextInt(5) == 0) {
                    simulation.cancel(mark);
                } else {
                    mark.date = random.nextInt(20);
                    simulation.schedule(mark, mark.date);
                    expected.add(mark);
                }
            }
            expected.sort(Comparator.comparingDouble(mark -> mark.date));
            simulation.run();
            assertEquals(fired, expected, "seed " + seed);
        }
    }

    /** With more dates than the queue remembers, one date's events end up in several chains. */
    @Test
    public void tiesKeepTheirOrderAmongManyDatesWhileEventsFire() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Simulation simulation = new Simulation();
            List<Mark> fired = new ArrayList<>();
            List<Mark> waiting = new ArrayList<>();
            for (int step = 0; step < 6000; step++) {
                if (step > 3000 && random.nextBoolean()) {
                    Mark first = Collections.min(waiting, Comparator.comparingDouble(mark -> mark.date));
                    simulation.step();
                    assertSame(fired.remove(0), first, "seed " + seed);
                    waiting.remove(first);
                    continue;
                }
                boolean moves = !waiting.isEmpty() && random.nextInt(4) == 0;
                Mark mark = moves ? waiting.remove(random.nextInt(waiting.size())) : new Mark(fired);
                mark.date = simulation.now() + random.nextInt(600);
                simulation.schedule(mark, mark.date);
                waiting.add(mark);
            }
        }
    }

    @Test
    public void bothZerosAreOneDate() {
        Simulation simulation = new Simulation();
        List<Mark> fired = new ArrayList<>();
        List<Mark> marks = List.of(new Mark(fired), new Mark(fired), new Mark(fired));
        simulation.schedule(marks.get(0), 0.0);
        simulation.schedule(marks.get(1), -0.0);
        simulation.schedule(marks.get(2), 0.0);
        simulation.run();
        assertEquals(fired, marks);
    }

    @Test
    public void endOfInstantComesAfterEveryEventOfItsDate() {
        Simulation simulation = new Simulation();
        List<String> order = new ArrayList<>();
        simulation.after(1, () -> simulation.atEndOfInstant(() -> order.add("end at " + simulation.now())));
        simulation.after(1, () -> order.add("same date"));
        simulation.after(2, () -> order.add("later"));
        simulation.run();
        assertEquals(order, List.of("same date", "end at 1.0", "later"));
    }

    @Test
    public void backgroundEventsDoNotKeepTheSimulationAlive() {
        Simulation simulation = new Simulation();
        List<Mark> fired = new ArrayList<>();
        Mark early = new Mark(fired);
        simulation.scheduleInBackground(early, 1);
        simulation.scheduleInBackground(new Mark(fired), 3);
        simulation.after(2, () -> {});
        simulation.run();
        assertEquals(fired, List.of(early));
        assertEquals(simulation.now(), 2.0);
    }

    @Test
    public void thePastCannotBeScheduled() {
        Simulation simulation = new Simulation();
        simulation.runUntil(5);
        assertThrows(IllegalArgumentException.class, () -> simulation.after(-1, () -> {}));
    }
}
