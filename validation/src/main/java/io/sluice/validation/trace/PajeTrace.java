package io.sluice.validation.trace;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Task;
import io.sluice.validation.csv.Decimals;
import io.sluice.validation.internal.chart.Palette;
import java.io.Writer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Streams a run in the Paje format, for pj_dump and ViTE. docs/reports.md lists its containers and types. */
final class PajeTrace implements RunListener {
    private enum Event {
        CONTAINER_TYPE("PajeDefineContainerType", "Alias", "Type", "Name"),
        STATE_TYPE("PajeDefineStateType", "Alias", "Type", "Name"),
        VARIABLE_TYPE("PajeDefineVariableType", "Alias", "Type", "Name", "Color color"),
        LINK_TYPE("PajeDefineLinkType", "Alias", "Type", "StartContainerType", "EndContainerType", "Name"),
        VALUE("PajeDefineEntityValue", "Alias", "Type", "Name", "Color color"),
        CREATE("PajeCreateContainer", "Time date", "Alias", "Type", "Container", "Name"),
        DESTROY("PajeDestroyContainer", "Time date", "Type", "Name"),
        STATE("PajeSetState", "Time date", "Container", "Type", "Value"),
        TASK_STATE("PajeSetState", "Time date", "Container", "Type", "Value", "JobId", "TaskName"),
        VARIABLE("PajeSetVariable", "Time date", "Container", "Type", "Value double"),
        LINK_START(
                "PajeStartLink",
                "Time date",
                "Container",
                "Type",
                "StartContainer",
                "Value",
                "Key",
                "Size",
                "DataName"),
        LINK_END("PajeEndLink", "Time date", "Container", "Type", "EndContainer", "Value", "Key");

        private final String name;
        private final List<String> fields;

        Event(String name, String... fields) {
            this.name = name;
            this.fields = List.of(fields);
        }
    }

    private final TraceText out;
    private final Map<String, String> kernelAliases = new HashMap<>();
    private final Map<Transfer, Long> underWay = new IdentityHashMap<>();
    private List<Worker> workers = List.of();
    private List<Memory> memories = List.of();
    private long copies;
    private long readyTasks;

    PajeTrace(Writer writer) {
        out = new TraceText(writer);
    }

    @Override
    public void runStarted(Machine machine) {
        workers = machine.workers();
        memories = machine.memories();
        out.write("# Simulated by Sluice. Dates are in seconds.\n");
        for (Event event : Event.values()) {
            out.write("%EventDef " + event.name + " " + event.ordinal() + "\n");
            event.fields.forEach(field -> out.write("% " + field + (field.contains(" ") ? "\n" : " string\n")));
            out.write("%EndEventDef\n");
        }
        write(Event.CONTAINER_TYPE, "P 0 Machine");
        write(Event.CONTAINER_TYPE, "M P Memory");
        write(Event.CONTAINER_TYPE, "W M Worker");
        write(Event.STATE_TYPE, "S W \"Worker State\"");
        write(Event.VARIABLE_TYPE, "R P \"Ready tasks\" " + colour(Palette.BLUE));
        write(Event.VARIABLE_TYPE, "U M \"Bytes in use\" " + colour(Palette.ORANGE));
        write(Event.LINK_TYPE, "L P M M Copy");
        write(Event.VALUE, "idle S Idle " + colour("#ffffff"));
        write(Event.VALUE, "down S Down " + colour(Palette.DOWN));
        write(Event.CREATE, "0 p P 0 " + quote(machine.name() + " (simulated)"));
        memories.forEach(
                memory -> write(Event.CREATE, "0 m" + memory.id() + " M p " + quote(memory.name() + " memory")));
        for (Worker worker : workers) {
            write(Event.CREATE, "0 w" + worker.id() + " W m" + worker.memory().id() + " " + quote(worker.name()));
            write(Event.STATE, 0, "w" + worker.id() + " S idle");
        }
    }

    @Override
    public void taskWithdrawn(Task task, double date) {
        write(Event.VARIABLE, date, "p R " + --readyTasks);
    }

    @Override
    public void taskReady(Task task, double date) {
        write(Event.VARIABLE, date, "p R " + ++readyTasks);
    }

    @Override
    public void taskStarted(Task task, Worker worker, double date) {
        String kernel = aliasOf(task.kernel().name());
        write(Event.TASK_STATE, date, "w" + worker.id() + " S " + kernel + " " + task.id() + " " + quote(task.name()));
        write(Event.VARIABLE, date, "p R " + --readyTasks);
    }

    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        taskFinished(task, worker, startDate, date);
        write(Event.VARIABLE, date, "p R " + ++readyTasks);
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        write(Event.STATE, endDate, "w" + worker.id() + " S idle");
    }

    @Override
    public void workerDown(Worker worker, double date) {
        write(Event.STATE, date, "w" + worker.id() + " S down");
    }

    @Override
    public void workerUp(Worker worker, double date) {
        write(Event.STATE, date, "w" + worker.id() + " S idle");
    }

    @Override
    public void transferStarted(Transfer copy) {
        underWay.put(copy, copies);
        write(
                Event.LINK_START,
                copy.startDate(),
                link(copy, copy.source(), copies++) + " " + copy.data().bytes() + " "
                        + quote(copy.data().name()));
    }

    @Override
    public void transferFinished(Transfer copy, double date) {
        write(Event.LINK_END, date, link(copy, copy.destination(), Objects.requireNonNull(underWay.remove(copy))));
    }

    @Override
    public void memoryUsed(Memory memory, long bytes, double date) {
        write(Event.VARIABLE, date, "m" + memory.id() + " U " + bytes);
    }

    /** Readers refuse a link without an end, so copies still under way are cut short. */
    @Override
    public void runFinished(double makespanSeconds) {
        underWay.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> write(
                        Event.LINK_END,
                        makespanSeconds,
                        link(entry.getKey(), entry.getKey().destination(), entry.getValue())));
        workers.forEach(worker -> write(Event.DESTROY, makespanSeconds, "W w" + worker.id()));
        memories.forEach(memory -> write(Event.DESTROY, makespanSeconds, "M m" + memory.id()));
        write(Event.DESTROY, makespanSeconds, "P p");
    }

    private String aliasOf(String kernel) {
        return kernelAliases.computeIfAbsent(kernel, name -> {
            String alias = "k" + kernelAliases.size();
            write(Event.VALUE, alias + " S " + quote(name) + " " + colour(Palette.colour(kernelAliases.size())));
            return alias;
        });
    }

    private static String link(Transfer copy, Memory end, long key) {
        return "p L m" + end.id() + " " + copy.purpose().name().toLowerCase(Locale.ROOT) + " " + key;
    }

    private void write(Event event, double date, String fields) {
        write(event, Decimals.format(date) + " " + fields);
    }

    private void write(Event event, String fields) {
        out.write(event.ordinal() + " " + fields + "\n");
    }

    /** The format has no escapes, and no empty string. */
    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> quoted.append(c == '"' ? '\'' : c < ' ' ? ' ' : (char) c));
        return quoted.append(text.isEmpty() ? " \"" : "\"").toString();
    }

    private static String colour(String hex) {
        StringJoiner parts = new StringJoiner(" ", "\"", "\"");
        for (int i = 1; i < hex.length(); i += 2) {
            parts.add(String.format(Locale.ROOT, "%.2f", Integer.parseInt(hex, i, i + 2, 16) / 255.0));
        }
        return parts.toString();
    }
}
