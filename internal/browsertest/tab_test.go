package browsertest

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"millwright/templates"
)

// patience is how long a test waits for something that should happen at once.
const patience = time.Minute

// The widths of the window, in pixels.
const desktop, phone = 1280, 320

// probes is the functions that tests call in a page.
//
//go:embed testdata/probes.js
var probes string

var browserPath = sync.OnceValue(func() string {
	names := []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"}
	if chosen := os.Getenv("MILLWRIGHT_BROWSER"); chosen != "" {
		names = []string{chosen}
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
})

var closeBrowser = func() {}

// browser starts the one browser that all tests share.
var browser = sync.OnceValues(func() (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browserPath()), chromedp.UserDataDir(filepath.Join(scratch, "profile")),
		chromedp.WSURLReadTimeout(patience), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		// Should a page ask for another host, the test sees the request, and nothing leaves the machine.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium will not start as root with its sandbox
	)
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	closeBrowser = func() {
		cancel()
		release()
	}
	return ctx, chromedp.Do(ctx)
})

// A tab fails its test if a page logs an error, or asks for anything outside its site.
type tab struct {
	*testing.T
	ctx  context.Context
	root string

	mutex  sync.Mutex
	faults []string
}

func newTab(t *testing.T, root string) *tab {
	t.Helper()
	parent, err := browser()
	must(t, err)
	b := &tab{T: t, root: root}
	// Its own window keeps a tab in view, and its own context keeps its theme from other tests.
	ctx, cancel := chromedp.NewContext(parent, chromedp.WithNewBrowserContext(), chromedp.WithNewWindow(true), chromedp.WithListener(b.watch))
	b.ctx = ctx
	t.Cleanup(func() {
		b.mutex.Lock()
		b.report("the browser", b.faults)
		b.mutex.Unlock()
		cancel()
	})
	must(t, chromedp.Do(ctx)) // the tab lives as long as the context of its first action
	b.resize(desktop)
	b.emulate("screen", "light")
	return b
}

func (b *tab) watch(event any) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	var fault string
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		fault = e.ExceptionDetails.Text
		if thrown := e.ExceptionDetails.Exception; thrown != nil {
			fault += " " + thrown.Description
		}
	case *runtime.EventConsoleAPICalled:
		if len(e.Args) > 0 {
			fault = fmt.Sprintf("console.%s: %s%s", e.Type, e.Args[0].Value, e.Args[0].Description)
		}
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" {
			fault = e.Entry.Text + " " + e.Entry.URL
		}
	case *network.EventRequestWillBeSent:
		if address := e.Request.URL; !strings.HasPrefix(address, b.root) && !strings.HasPrefix(address, "data:") {
			fault = "a request outside the site: " + address
		}
	}
	if fault != "" {
		b.faults = append(b.faults, fault)
	}
}

func (b *tab) report(when string, faults []string) {
	b.Helper()
	if len(faults) > 0 {
		b.Errorf("%s: %d faults, among them:\n%s", when, len(faults), strings.Join(faults[:min(len(faults), 8)], "\n"))
	}
}

func try[T any](b *tab, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func get[T any](b *tab, action chromedp.Action[T]) T {
	b.Helper()
	value, err := try(b, action)
	must(b.T, err)
	return value
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	get(b, chromedp.Steps(steps...))
}

// script evaluates an expression among the probes. Each %s in it is an argument, as JSON.
func script[T any](expression string, args ...string) chromedp.Action[T] {
	for _, arg := range args {
		quoted, _ := json.Marshal(arg) // a string always has a JSON form
		expression = strings.Replace(expression, "%s", string(quoted), 1)
	}
	return chromedp.Evaluate[T]("(() => {" + probes + "\nreturn (" + expression + ");})()")
}

func ask[T any](b *tab, expression string, args ...string) T {
	b.Helper()
	return get(b, script[T](expression, args...))
}

// await waits until an expression is true. It outlasts a reload, as chromedp.Poll does not.
func (b *tab) await(expression string, args ...string) {
	b.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(30 * time.Millisecond) {
		done, err := try(b, script[bool]("Boolean("+expression+")", args...))
		if done {
			return
		}
		b.mutex.Lock()
		failed := len(b.faults) > 0
		b.mutex.Unlock()
		if failed || time.Now().After(deadline) {
			b.Fatalf("waited in vain for %s %q (%v)", expression, args, err)
		}
	}
}

// open goes to a page of the site, and waits for its charts.
func (b *tab) open(page string) {
	b.Helper()
	b.do(chromedp.Navigate(b.root + page))
	b.awaitCharts()
}

func (b *tab) awaitCharts() {
	b.Helper()
	if templates.ECharts() != nil {
		b.await("chartsSettled()")
	}
}

func (b *tab) resize(width int64) {
	b.Helper()
	b.do(chromedp.EmulateViewport(width, 900))
}

func (b *tab) emulate(media, theme string) {
	b.Helper()
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media,
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: theme}, {Name: "prefers-reduced-motion", Value: "reduce"}}})
	must(b.T, err)
}

// check fails the test for each fault that a probe lists.
func (b *tab) check(when, probe string) {
	b.Helper()
	b.report(when, ask[[]string](b, probe))
}

// A spot is a place in the window.
type spot struct{ X, Y, Width float64 }

// reach scrolls to the first element that a selector matches, and returns its middle.
func (b *tab) reach(selector string) spot {
	b.Helper()
	b.await("all(%s).length", selector)
	return ask[spot](b, "reach(all(%s)[0])", selector)
}

func (b *tab) click(selector string) {
	b.Helper()
	at := b.reach(selector)
	b.do(chromedp.MouseClickXY(at.X, at.Y))
}
