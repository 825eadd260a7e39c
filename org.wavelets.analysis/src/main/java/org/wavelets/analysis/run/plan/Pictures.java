package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.series.rows.GroupedRows.Group;
import org.wavelets.analysis.view.Gallery;

/** Collects what a run draws: the first chosen series for the picture, and as many as there is room for in the view. */
final class Pictures {
    private final Plan plan;
    private final Job.Wanted wanted;
    private final PlotChoice choice;
    private final long seriesCount;
    private final boolean mayFind;
    private final Gallery gallery;
    private final List<Supplier<Figure>> figures = new ArrayList<>();

    Pictures(Plan plan, Job.Wanted wanted, PlotChoice choice, long seriesCount) {
        this.plan = plan;
        this.wanted = wanted;
        this.choice = choice;
        this.seriesCount = seriesCount;
        mayFind = plan.analysis().tables().stream().anyMatch(Stories::arePossibleIn);
        gallery = new Gallery(seriesCount);
    }

    /** How many more series the picture takes. */
    int placesInPicture() {
        return wanted.picture() ? plan.analysis().seriesPerPlot() - figures.size() : 0;
    }

    boolean isForPicture(Group group, int subject) {
        return placesInPicture() > 0 && choice.includes(group, subject);
    }

    /** The gallery, while a further series may get into it. */
    Optional<Gallery> openGallery() {
        return Optional.of(gallery).filter(open -> wanted.view() && open.hasRoom(mayFind));
    }

    /** Takes the tasks in their order. */
    void collect(SeriesTask task) {
        task.offeredFigure().ifPresent(figures::add);
        task.scene().ifPresent(gallery::add);
    }

    Optional<Supplier<Figure>> picture(List<String> notes) {
        return figures.isEmpty()
                ? Optional.empty()
                : Optional.of(() -> combined().withNotes(notes));
    }

    Optional<String> view() {
        return wanted.view() ? Optional.of(gallery.toJson(plan.guesses())) : Optional.empty();
    }

    private Figure combined() {
        Figure figure =
                plan.analysis().combine(figures.stream().map(Supplier::get).toList());
        return figures.size() == seriesCount
                ? figure
                : figure.withRemark(Messages.format(
                        "The plot shows %,d of %,d series; the tables hold all.", figures.size(), seriesCount));
    }
}
