package main

import (
	"encoding/json"
	"log"
	"os"
	"syscall/js"

	"lpgo/codegen/playground"
	"lpgo/rt"
)

// main offers lpgo(task, request, print) to the worker. The request and the answer are JSON.
func main() {
	os.Setenv("LPGO_MEMORY_MB", "512")
	if err := rt.WatchMemory(rt.FailNextCheck); err != nil {
		log.Fatal(err)
	}
	rt.CollectLessOften(16 << 20) // or each keystroke would wait for a collection
	js.Global().Set("lpgo", js.FuncOf(func(_ js.Value, args []js.Value) any {
		answer, err := perform(args[0].String(), args[1].String(), printer{args[2]})
		if err != nil {
			return js.Global().Get("Error").New(err.Error())
		}
		return string(answer)
	}))
	select {}
}

func perform(task, text string, out printer) ([]byte, error) {
	var request playground.Request
	if err := json.Unmarshal([]byte(text), &request); err != nil {
		return nil, err
	}
	switch task {
	case "analyse":
		return encoded(playground.Analyse(request))
	case "module":
		return encoded(playground.Module(request))
	case "complete":
		return json.Marshal(playground.Complete(request))
	case "format":
		return json.Marshal(playground.Format(request))
	}
	return json.Marshal(playground.Run(request, out))
}

func encoded[T any](answer T, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return json.Marshal(answer)
}

type printer struct{ function js.Value }

func (p printer) Write(data []byte) (int, error) {
	p.function.Invoke(string(data))
	return len(data), nil
}
