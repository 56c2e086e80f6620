package render

import (
	"bytes"
	"encoding/json"

	"millwright/render/internal/address"
)

// searchEntry lets the site's search find something at an id on this page. The kind is a word such as
// "Subsystem" or "Task". The context is searched too, and is shown under the title.
func (s *sheet) searchEntry(kind, title, context, id string) {
	fragment := ""
	if id != "" {
		fragment = address.Fragment(id)
	}
	s.found = append(s.found, [4]string{kind, title, context, fragment})
}

// searchRecord gives the page's line of the index, in the form that templates/search.js reads.
func (s *sheet) searchRecord(title string) []byte {
	record, err := json.Marshal([]any{address.Escape(s.path), title, s.found})
	s.fail(err)
	return record
}

// searchIndex is a script, because a page on file:// cannot fetch data.
func searchIndex(summaries []*Summary) File {
	var script bytes.Buffer
	script.WriteString("window.millwrightSearch = [\n")
	for _, summary := range summaries {
		script.Write(summary.searchRecord)
		script.WriteString(",\n")
	}
	script.WriteString("];\n")
	return File{Path: searchIndexPath, Data: script.Bytes()}
}
