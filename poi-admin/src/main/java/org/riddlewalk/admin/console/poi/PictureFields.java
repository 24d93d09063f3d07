package org.riddlewalk.admin.console.poi;

import java.util.stream.Collectors;
import org.riddlewalk.domain.poi.Picture;

/** Between a picture and its fields in the section of a place or a riddle. */
final class PictureFields {
    private PictureFields() {}

    static void put(Picture picture, Section section) {
        section.fields().put("picture_url", picture.url());
        section.fields().put("picture_credit", picture.credit().replaceAll("\\R", " "));
        picture.alt()
                .forEach(
                        (language, alt) -> section.fields().put("picture_alt/" + language, alt.replaceAll("\\R", " ")));
    }

    static Picture toPicture(Section section) {
        return new Picture(
                section.text("picture_url"),
                section.text("picture_credit"),
                section.languages().stream()
                        .collect(Collectors.toMap(
                                language -> language, language -> section.text("picture_alt/" + language))));
    }
}
