package org.wavelets.analysis.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.draw.Styles;

/** The scenes of a run that its page has room for: those with findings first, and otherwise the earliest. */
public final class Gallery {
    /** More than anyone would step through, and each still gets a useful share of the bytes. */
    public static final int MOST_SCENES = 1000;

    /** A view adds at most 10 MB to a saved workflow, and a file also holds the chart library's 1 MB. */
    private static final int MOST_BYTES = 8_500_000;

    /** A browser unpacks and draws this much well within a second. */
    private static final int MOST_BYTES_OF_A_SCENE = 3_000_000;

    /** Kept back from each scene's share, for its names. */
    private static final int BYTES_OF_AN_ENTRY = 150;

    private final long seriesCount;
    private final List<Scene> withFindings = new ArrayList<>();
    private final List<Scene> others = new ArrayList<>();

    /** For a run of so many series. */
    public Gallery(long seriesCount) {
        this.seriesCount = seriesCount;
    }

    /** What a view shows in place of a gallery. */
    public static String notice(String text) {
        return new Json().text("notice", text).toString();
    }

    /** The page's data for a single figure over so many rows, with nothing said beside it. */
    public static String ofOne(Figure figure, int rows) {
        Gallery gallery = new Gallery(1);
        Story story = new Story("", "", figure.panels().get(0).x(), rows, 0, List.of(), List.of());
        gallery.add(Scene.of(figure, story, gallery.bytesPerScene()));
        return gallery.toJson(List.of());
    }

    public int bytesPerScene() {
        return (int) Math.min(
                MOST_BYTES_OF_A_SCENE,
                MOST_BYTES / Math.min(MOST_SCENES, Math.max(1, seriesCount)) - BYTES_OF_AN_ENTRY);
    }

    /** Whether one more scene could be among those shown. Threads may ask while none is added. */
    public boolean hasRoom(boolean hasFindings) {
        return withFindings.size() + (hasFindings ? 0 : others.size()) < MOST_SCENES;
    }

    /** Takes the scenes in the order of their series. */
    public void add(Scene scene) {
        boolean hasFindings = scene.findings() > 0;
        if (hasRoom(hasFindings)) {
            (hasFindings ? withFindings : others).add(scene);
        }
        if (withFindings.size() + others.size() > MOST_SCENES) {
            others.remove(others.size() - 1);
        }
    }

    /** The page's data, with notes that hold for every scene. */
    public String toJson(List<String> notes) {
        List<Json> shown = new ArrayList<>();
        long bytes = 0;
        for (Scene scene : Stream.concat(withFindings.stream(), others.stream()).toList()) {
            Json entry = scene.toJson();
            bytes += entry.toString().length();
            if (bytes > MOST_BYTES) {
                break;
            }
            shown.add(entry);
        }
        if (shown.isEmpty()) {
            return notice("There is no plot, since no series has results to draw.");
        }
        String omitted = shown.size() == seriesCount
                ? ""
                : Messages.format(
                        "%,d of %,d series are shown, those with findings first. The tables hold all.",
                        shown.size(), seriesCount);
        Json palettes = new Json();
        for (Layer.Palette palette : Layer.Palette.values()) {
            palettes.texts(FigureJson.id(palette), Styles.shades(palette).stream());
        }
        return new Json()
                .text("omitted", omitted)
                .texts("notes", notes.stream())
                .object("palettes", palettes)
                .objects("scenes", shown.stream())
                .toString();
    }
}
