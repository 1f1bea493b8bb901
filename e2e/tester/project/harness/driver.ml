(* Runs the Repeat program in a file, and prints its globals as lpgo does.
   It uses only what the course fixes: parse, trace, last and apply. *)
open Lip22Lib.Types
open Lip22Lib.Prettyprint
open Lip22Lib.Main

let final_state text =
  match last (trace 10_000 (parse text)) with
  | St state -> state
  | Cmd _ -> failwith "the program is stuck"

let shown value = try string_of_int (value ()) with _ -> "?"

(* apply reads only variables, so a longer program copies the element into one. *)
let element text name i () =
  apply (final_state (Printf.sprintf "int probe; %s; probe := %s[%d]" text name i)) "probe"

let rec print_globals text state = function
  | "int" :: name :: rest ->
    Printf.printf "%s = %s\n" name (shown (fun () -> apply state name));
    print_globals text state rest
  | "array" :: name :: size :: rest ->
    let cells = List.init (int_of_string size) (fun i -> shown (element text name i)) in
    Printf.printf "%s = [%s]\n" name (String.concat ", " cells);
    print_globals text state rest
  | _ -> ()

let words text =
  String.map (fun c -> if String.contains ";[]" c then ' ' else c) text
  |> String.split_on_char ' ' |> List.filter (( <> ) "")

let () =
  let file = open_in_bin Sys.argv.(1) in
  let text = really_input_string file (in_channel_length file) in
  let text = String.trim (String.map (fun c -> if c < ' ' then ' ' else c) text) in
  try print_globals text (final_state text) (words text)
  with error -> prerr_endline ("error: " ^ Printexc.to_string error); exit 1
