package browsertest

import (
	"bufio"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// staticServer serves a site on loopback under a sub-path, and returns its address. The
// policy has script-src 'self', and forbids inline styles and other hosts as well.
func staticServer(t *testing.T, s site) string {
	const subPath = "/plant/reports/"
	files := http.StripPrefix(subPath, http.FileServer(http.Dir(s)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; script-src 'self'; img-src 'self' data:")
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + subPath
}

func TestASubPathUnderAContentSecurityPolicy(t *testing.T) {
	s := awkward(t)
	needECharts(t)
	b := newTab(t, staticServer(t, s))
	b.open("")
	b.click(`main a[href^="` + washing + `"]`)
	b.await(`location.pathname.includes("/mill/washing/")`)
	b.awaitCharts()
	b.check("charts", liveDrawing)
	b.tip(ask[string](b, `chartWith(".chart-level")`), 0)

	const links = `[...new Set([...document.links].filter((a) => a.protocol !== "data:").map((a) => a.href.split("#")[0]))]`
	for _, link := range ask[[]string](b, links) {
		if !strings.HasPrefix(link, b.root) {
			t.Errorf("the link %s leaves the site", link)
			continue
		}
		response, err := http.Head(link)
		must(t, err)
		response.Body.Close()
		if response.StatusCode != http.StatusOK {
			t.Errorf("the link %s gives %s", link, response.Status)
		}
	}
	b.search("debarker")
	b.click(".search-results a")
	b.await(`location.pathname.includes("/mill/woodyard/")`)
}

// serve runs the program's preview of a folder until the test ends, and returns its address.
func serve(t *testing.T, folder string) string {
	millwright, err := program()
	must(t, err)
	command := exec.Command(millwright, "serve", folder, "--port", "0")
	output, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	t.Cleanup(func() {
		must(t, command.Process.Kill())
		_ = command.Wait() // it reports only the kill
	})
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if address := regexp.MustCompile(`http://(127\.0\.0\.1|localhost):\d+`).FindString(lines.Text()); address != "" {
			go io.Copy(io.Discard, output) //nolint:errcheck // this only keeps the pipe from filling
			return address + "/"
		}
	}
	t.Fatal("serve gave no address")
	return ""
}

func TestServeReloadsThePageAndShowsErrors(t *testing.T) {
	needBrowser(t)
	folder := t.TempDir()
	must(t, os.Mkdir(filepath.Join(folder, "content"), 0o755))
	// It saves as many editors do, by renaming a new file over the old.
	save := func(mtbf string) {
		draft := filepath.Join(folder, "draft")
		must(t, os.WriteFile(draft, []byte("---\ntitle: Pump\nsubsystems:\n  - {name: Pump, mtbf: "+mtbf+", mttr: 10 h}\n---\n"), 0o644))
		must(t, os.Rename(draft, filepath.Join(folder, "content", "pump.md")))
	}
	const shows, errorText = `texts("main .key-figures")[0].includes(%s)`, `texts("#millwright-errors").join()`

	// The availability is MTBF/(MTBF + MTTR).
	save("90 h")
	b := newTab(t, serve(t, folder))
	b.do(chromedp.Navigate(b.root + "pump/index.html"))
	b.await(shows, "90.00%")

	save("30 h")
	b.await(shows, "75.00%")

	save("-1 h")
	b.await(errorText+".includes(%s)", "pump.md:4:")
	b.await(shows, "75.00%")

	save("40 h")
	b.await(shows+" && !"+errorText, "80.00%")
	b.awaitCharts()
}
