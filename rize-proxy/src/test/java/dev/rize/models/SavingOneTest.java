package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.ConstraintException;
import dev.rize.models.Blog.Photo;
import dev.rize.models.Blog.Post;
import dev.rize.models.Blog.Remark;
import dev.rize.models.Blog.Topic;
import org.junit.jupiter.api.Test;

class SavingOneTest extends OnBlog {
    @Test
    void theEditsOfOthersWaitForTheNextSave() {
        post(1).title = "edited";
        var post = new Post();
        post.remarks.add(new Remark(3, "new"));
        context.posts.add(post);

        assertThat(context.saveChangesOf(post)).isEqualTo(2);

        assertThat(post.id).isEqualTo(3);
        assertThat(post.remarks.get(0).postId).isEqualTo(3);
        assertThat(get(fresh().posts, 1).title).isNull();
        saveAndCheck(blog -> assertThat(get(blog.posts, 1).title).isEqualTo("edited"));
    }

    @Test
    void anOwnerKeepsItsUnsavedEditsWhenAMemberJoinsByItsForeignKey() {
        post(1).remarks.removeIf(remark -> remark.stars == 1);
        var remark = new Remark(3, "new");
        remark.postId = 1;
        context.remarks.add(remark);

        context.saveChangesOf(remark);

        saveAndCheck(blog -> assertThat(get(blog.posts, 1).remarks)
                .extracting(each -> each.text)
                .containsExactly("Fine", "new"));
    }

    @Test
    void theOtherEndOfALinkKeepsItsUnsavedEdits() {
        topic("b").posts.remove(post(2));
        var post = new Post();
        post.topics.add(topic("b"));
        context.posts.add(post);

        context.saveChangesOf(post);

        saveAndCheck(blog -> assertThat(get(blog.topics, "b").postIds()).containsExactly(1, 3));
    }

    @Test
    void aMemberThatMovesIsNoOrphan() {
        Photo moved = post(1).photos.remove(0);
        post(2).photos.add(moved);

        context.saveChangesOf(post(1));

        saveAndCheck(blog -> assertThat(get(blog.posts, 2).photoIds()).containsExactly(1));
    }

    @Test
    void aKeyIsFreeOnceItsRowHasBeenRemoved() {
        context.topics.remove(topic("c"));
        var again = new Topic("c");
        context.topics.add(again);

        context.saveChangesOf(again);

        assertThat(context.topics.find("c")).containsSame(again);
    }

    @Test
    void aBrokenConstraintStoresNothing() {
        post(1).title = "edited";
        var post = new Post();
        post.title = "far too long for it";
        context.posts.add(post);

        assertThatThrownBy(() -> context.saveChangesOf(post)).isInstanceOf(ConstraintException.class);

        assertThat(post.id).isZero();
        assertThat(get(fresh().posts, 1).title).isNull();
    }
}
