(* [text] holds a piece of the file up to [filled]. What is left of the current line is from [position] to [stop]. *)
type t = {
  channel : in_channel;
  mutable text : bytes;
  mutable filled : int;
  mutable position : int;
  mutable stop : int;
  mutable number : int;
}

exception Malformed of string

let require (holds : bool) (otherwise : string) : unit = if not holds then raise (Malformed otherwise)

let of_channel (channel : in_channel) : t =
  { channel; text = Bytes.create 65536; filled = 0; position = 0; stop = -1; number = 0 }

let line_number (words : t) : int = words.number
let at_end (words : t) : bool = words.position >= words.stop
let finish (words : t) : unit = require (at_end words) "the step has too many words"
let is_space (c : char) : bool = c = ' ' || ('\t' <= c && c <= '\r')

let rec skip_spaces (words : t) (from : int) : unit =
  if from < words.stop && is_space (Bytes.get words.text from) then skip_spaces words (from + 1)
  else words.position <- from

(* Keeps what lies from [position] on, and reads more behind it. False at the end of the file. *)
let refill (words : t) : bool =
  let kept = words.filled - words.position in
  let text = if kept = Bytes.length words.text then Bytes.create (2 * kept) else words.text in
  if words.position > 0 || text != words.text then Bytes.blit words.text words.position text 0 kept;
  words.text <- text;
  words.position <- 0;
  words.filled <- kept + input words.channel text kept (Bytes.length text - kept);
  words.filled > kept

let rec end_of_line (words : t) (at : int) : int =
  if at < words.filled then if Bytes.get words.text at = '\n' then at else end_of_line words (at + 1)
  else
    let length = at - words.position in
    if refill words then end_of_line words length else length

let rec next_line (words : t) : bool =
  words.position <- (if words.stop < words.filled then words.stop + 1 else words.filled);
  words.stop <- end_of_line words words.position;
  if words.position = words.filled then false
  else (
    words.number <- words.number + 1;
    skip_spaces words words.position;
    if at_end words || Bytes.get words.text words.position = '#' then next_line words else true)

let rec end_of_word (words : t) (at : int) : int =
  if at < words.stop && not (is_space (Bytes.get words.text at)) then end_of_word words (at + 1) else at

(* Most words that are no numbers have one letter, and need no copy. *)
let letters : string array = Array.init 256 (fun code -> String.make 1 (Char.chr code))

let word (words : t) : string =
  require (not (at_end words)) "the step is cut short";
  let start = words.position in
  let stop = end_of_word words start in
  skip_spaces words stop;
  if stop = start + 1 then letters.(Bytes.get_uint8 words.text start)
  else Bytes.sub_string words.text start (stop - start)

let rest (words : t) : string = Bytes.sub_string words.text words.position (words.stop - words.position)
let not_a_number : string = "expected a whole number"

(* Reads the rest of a word, as an unsigned number of 63 bits. *)
let rec digits (words : t) (at : int) (value : int) : int =
  let digit = if at < words.stop then Bytes.get_uint8 words.text at - Char.code '0' else -1 in
  if 0 <= digit && digit <= 9 then (
    let tenth_of_limit = 922337203685477580 in
    require (0 <= value && (value < tenth_of_limit || (value = tenth_of_limit && digit <= 7))) not_a_number;
    digits words (at + 1) ((value * 10) + digit))
  else (
    require (at > words.position && (at = words.stop || is_space (Bytes.get words.text at))) not_a_number;
    skip_spaces words at;
    value)

let take_minus (words : t) : bool =
  require (not (at_end words)) "the step is cut short";
  let is_negative = Bytes.get words.text words.position = '-' in
  if is_negative then words.position <- words.position + 1;
  is_negative

let integer (words : t) : int =
  let is_negative = take_minus words in
  let size = digits words words.position 0 in
  require (size >= 0) "the number is too large";
  if is_negative then -size else size

let unsigned (words : t) : int =
  let is_negative = take_minus words in
  let size = digits words words.position 0 in
  require (size = 0 || not is_negative) "an endpoint is negative";
  size

let decimal (words : t) : int * int =
  let text = word words in
  let sign = if text.[0] = '-' then -1 else 1 in
  let size = if sign < 0 then String.sub text 1 (String.length text - 1) else text in
  let number part =
    let is_digit c = '0' <= c && c <= '9' in
    match int_of_string_opt part with
    | Some value when String.for_all is_digit part && value >= 0 -> sign * value
    | _ -> raise (Malformed "expected a decimal number")
  in
  match String.split_on_char '.' size with
  | [ whole ] -> (number whole, 0)
  | [ whole; places ] when places <> "" && String.length places <= 18 ->
    (number whole, number (places ^ String.make (18 - String.length places) '0'))
  | _ -> raise (Malformed "expected a decimal number")

let repeated (words : t) (read : t -> 'a) : 'a list =
  let rec gather earlier = if at_end words then List.rev earlier else gather (read words :: earlier) in
  gather []
