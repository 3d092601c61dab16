package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spring.transaction.OpenInViewFilter;
import jakarta.servlet.DispatcherType;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.task.support.TaskExecutorAdapter;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

@SpringBootTest
class AsyncRequestTest {
    private final OpenInViewFilter filter = new OpenInViewFilter();
    private final MockHttpServletRequest request = new MockHttpServletRequest();
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final Note[] loaded = new Note[3];

    @Autowired
    Notes notes;

    private long replyId;

    @BeforeEach
    void fill() {
        var note = new Note("question", 1);
        note.replies.add(new Note("reply", 2));
        replyId = notes.save(note).replies.get(0).id;
        request.setAsyncSupported(true);
    }

    private Note reply() {
        return notes.getReferenceById(replyId);
    }

    @Test
    void navigationsLoadUntilTheResultOfATaskHasBeenRendered() throws Exception {
        WebAsyncManager async = WebAsyncUtils.getAsyncManager(request);
        async.setAsyncWebRequest(WebAsyncUtils.createAsyncWebRequest(request, response));
        var task = new CompletableFuture<Runnable>();
        async.setTaskExecutor(new TaskExecutorAdapter(task::complete));
        Callable<Note> controller = () -> loaded[1] = reply();

        filter.doFilter(request, response, (in, out) -> {
            loaded[0] = reply();
            loaded[2] = reply();
            try {
                async.startCallableProcessing(controller);
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
        CompletableFuture.runAsync(task.join()).join();
        request.setAsyncStarted(false);
        request.setDispatcherType(DispatcherType.ASYNC);
        filter.doFilter(
                request,
                response,
                (in, out) -> out.getWriter()
                        .write(loaded[0].getParent().title + loaded[1].getParent().title + reply().getParent().title));

        assertThat(response.getContentAsString()).isEqualTo("question".repeat(3));
        assertThatThrownBy(loaded[2]::getParent).hasMessageContaining("include");
    }

    @Test
    void aRequestThatIsNeverDispatchedAgainEndsItsViewWhenItCompletes() throws Exception {
        filter.doFilter(request, response, (in, out) -> {
            loaded[0] = reply();
            loaded[1] = reply();
            in.startAsync();
        });

        assertThat(loaded[0].getParent().title).isEqualTo("question");
        assertThatThrownBy(reply()::getParent)
                .as("the thread has left the view")
                .hasMessageContaining("include");
        request.getAsyncContext().complete();
        assertThatThrownBy(loaded[1]::getParent).hasMessageContaining("include");
    }
}
