package org.riddlewalk.admin.console.poi;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Answers;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;

/** A riddle as a walker meets it, with answers judged as theirs are. */
@Named
@ViewScoped
public class RiddlePreview implements Serializable {
    private static final long serialVersionUID = 1;

    private @Nullable Riddle riddle;
    private RiddleText text = RiddleText.EMPTY;
    private String answer = "";
    private Notice verdict = Notice.NONE;

    void open(Riddle shown, List<String> languages) {
        riddle = shown;
        text = shown.text(languages);
        answer = "";
        verdict = Notice.NONE;
    }

    public void check() {
        choose(answer);
    }

    public void choose(String given) {
        verdict = riddle != null && Answers.accepts(riddle, given)
                ? Notice.done("Right!")
                : Notice.refused(
                        riddle != null && Answers.isClose(riddle, given)
                                ? "Almost, but not accepted."
                                : "Not accepted.");
    }

    public String getKind() {
        return riddle == null ? "" : Keys.of(riddle.kind());
    }

    public RiddleText getText() {
        return text;
    }

    public Notice getVerdict() {
        return verdict;
    }

    public String getAnswer() {
        return answer;
    }

    public void setAnswer(@Nullable String typed) {
        answer = Objects.toString(typed, "");
    }
}
