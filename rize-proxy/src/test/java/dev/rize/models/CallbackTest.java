package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CallbackTest extends OnJobs {
    @Test
    void eachMomentComesOnceAndInOrder() {
        jobs().add(new Job());
        saveAndForget();
        assertHeard("saving 0", "inserting 0", "inserted 3", "saved 3");
        reopen();
        get(jobs(), 3).name = "edited";
        assertHeard("loading 0", "loaded 3");
        context.saveChanges();
        assertHeard("saving 3", "updating 3", "updated 3", "saved 3");
        jobs().remove(get(jobs(), 3));
        context.saveChanges();
        assertHeard("deleting 3", "deleted 3");
    }

    @Test
    void untrackedResultsAndReloadsAreLoads() {
        assertThat(jobs().asNoTracking().first()).isPresent();
        assertHeard("loading 0", "loaded 1");
        context.entry(get(jobs(), 2)).reload();
        assertHeard("loading 0", "loaded 2", "loading 2", "loaded 2");
    }

    @Test
    void untouchedEntitiesHearNothing() {
        Job step = get(jobs(), 2);
        step.parent().steps.add(step);
        HEARD.clear();
        assertThat(context.saveChanges()).isZero();
        assertHeard();
    }

    @Test
    void editsAndAdditionsOfAHookAreSavedWithTheirOwnHooks() {
        Job job = get(jobs(), 1);
        Job step = get(jobs(), 2);
        job.name = "edited";
        job.beforeSave = () -> {
            job.history.add("own");
            step.name = "by parent";
            job.steps.add(new Job());
        };
        step.beforeSave = () -> step.history.add("own");
        saveAndCheck(saved -> {
            assertThat(saved.set(Job.class).toList())
                    .extracting(each -> each.history.size())
                    .containsExactly(1, 1, 0);
            assertThat(get(saved.set(Job.class), 3).parent().id).isEqualTo(1);
        });
        assertThat(HEARD).containsOnlyOnce("saving 1", "saving 2", "inserted 3");
    }

    @Test
    void exceptionBeforeASaveFailsItWhole() {
        var step = new Job();
        step.beforeSave = () -> {
            throw new IllegalStateException("not yet");
        };
        get(jobs(), 1).steps.add(step);
        get(jobs(), 1).name = "edited";
        assertThatThrownBy(context::saveChanges).hasMessage("not yet");
        assertThat(step.id).isZero();
        assertThat(get(fresh().set(Job.class), 1).name).isNull();
        step.beforeSave = () -> {};
        saveAndCheck(saved -> assertThat(saved.set(Job.class).count()).isEqualTo(3));
    }

    @Test
    void hookCanSaveAfterASaveButNotBeforeOne() {
        Job job = get(jobs(), 1);
        job.name = "edited";
        job.beforeSave = context::saveChanges;
        assertThatThrownBy(context::saveChanges).hasMessageContaining("middle of a save");
        job.beforeSave = () -> {};
        job.afterSave = () -> {
            jobs().add(new Job());
            context.saveChanges();
        };
        saveAndCheck(saved -> assertThat(saved.set(Job.class).count()).isEqualTo(3));
    }

    @Test
    void bulkWritesCallNothingBack() {
        assertThat(jobs().toList()).hasSize(2);
        HEARD.clear();
        assertThat(jobs().updateAll(OnJobs_Job_.name.set("vital"))).isEqualTo(2);
        jobs().deleteAll();
        assertHeard();
    }
}
