package org.riddlewalk.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.input.InvalidInputException;

/** The command line. Each call takes away what it reads, so options must be read before {@link #rest()}. */
public final class Arguments {
    private final List<String> left;

    Arguments(String[] words) {
        left = new ArrayList<>(List.of(words));
    }

    /** The next word that is not an option. */
    public String next(String what) {
        String word = left.stream()
                .filter(each -> !each.startsWith("--"))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(what, "Give " + what + "."));
        left.remove(word);
        return word;
    }

    /** The value of {@code --name=VALUE}. */
    public Optional<String> option(String name) {
        String prefix = "--" + name + "=";
        Optional<String> option =
                left.stream().filter(word -> word.startsWith(prefix)).findFirst();
        option.ifPresent(left::remove);
        return option.map(word -> word.substring(prefix.length()));
    }

    public int count(String name, int otherwise) {
        return option(name).map(value -> count(name, value)).orElse(otherwise);
    }

    private static int count(String name, String value) {
        if (!value.matches("[1-9][0-9]{0,8}")) {
            throw new InvalidInputException(
                    name, "--%s=%s is not a count; give a whole number from 1.".formatted(name, value));
        }
        return Integer.parseInt(value);
    }

    public List<String> rest() {
        return List.copyOf(left);
    }

    /** Refuses whatever has not been read. */
    public void end() {
        if (!left.isEmpty()) {
            throw new InvalidInputException("arguments", "Leave out " + String.join(" ", left) + ".");
        }
    }
}
