package tester

import (
	"bytes"
	"encoding/xml"
)

// IsJUnit reports whether a file seems to be a report in JUnit's XML.
func IsJUnit(data []byte) bool {
	return bytes.Contains(data[:min(len(data), 200)], []byte("<testsuite"))
}

// JUnit returns records in the XML that CI services read.
func JUnit(records []Record) []byte {
	type failure struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	type testCase struct {
		Name    string   `xml:"name,attr"`
		Class   string   `xml:"classname,attr"`
		Failure *failure `xml:"failure"`
	}
	suite := struct {
		XMLName  xml.Name   `xml:"testsuite"`
		Name     string     `xml:"name,attr"`
		Tests    int        `xml:"tests,attr"`
		Failures int        `xml:"failures,attr"`
		Cases    []testCase `xml:"testcase"`
	}{Name: "lpgo", Tests: len(records)}
	for _, r := range records {
		c := testCase{Name: r.Name, Class: r.Group()}
		if !r.Passed {
			suite.Failures++
			c.Failure = &failure{r.Headline(), Quoted(r.Program) + r.Report}
		}
		suite.Cases = append(suite.Cases, c)
	}
	data, _ := xml.MarshalIndent(suite, "", "  ") // it has nothing that XML cannot hold
	return []byte(xml.Header + string(data) + "\n")
}
