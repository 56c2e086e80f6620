// Package meter shows the progress of long work on a terminal.
package meter

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"millwright/internal/progress"
)

const (
	// patience is how long work may last before a bar appears.
	patience = time.Second
	redraw   = 100 * time.Millisecond
	notches  = 1000
	// barRoom is the width that the bar and its percentage need beside the task's name.
	barRoom = 32
)

// Show returns a context whose work draws a bar on out once it has lasted a second,
// if out is a terminal. Calling hide erases the bar; do that before printing anything else.
func Show(ctx context.Context, out io.Writer) (_ context.Context, hide func()) {
	file, isFile := out.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return ctx, func() {}
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil || columns == 0 {
		columns = 80
	}
	return show(ctx, out, max(columns-barRoom, 1))
}

// show draws from a goroutine of its own, so that a slow terminal never holds up the work.
func show(ctx context.Context, out io.Writer, taskWidth int) (_ context.Context, hide func()) {
	var latest atomic.Pointer[progress.Step]
	latest.Store(&progress.Step{Task: "Working"})
	hidden := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		select {
		case <-hidden:
		case <-time.After(patience):
			draw(out, taskWidth, &latest, hidden)
		}
	})
	listen := func(step progress.Step) { latest.Store(&step) }
	return progress.WithListener(ctx, listen), sync.OnceFunc(func() {
		close(hidden)
		drawing.Wait()
	})
}

func draw(out io.Writer, taskWidth int, latest *atomic.Pointer[progress.Step], hidden <-chan struct{}) {
	bar := progressbar.NewOptions(notches, progressbar.OptionSetWriter(out), progressbar.OptionSetWidth(20),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	// The bar's own Clear would leave the ^C that a terminal shows after it.
	defer fmt.Fprintf(out, "\r%*s\r", taskWidth+barRoom-1, "")
	for {
		step := latest.Load()
		task := []rune(step.Task)
		// A full bar would count as finished, and never draw the next task.
		_ = bar.Set(min(max(int(step.Done*notches), 0), notches-1))
		bar.Describe(string(task[:min(len(task), taskWidth)]))
		select {
		case <-hidden:
			return
		case <-time.After(redraw):
		}
	}
}
