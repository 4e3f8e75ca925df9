// Effects syntax that never ends is an error, though its text is ignored.
float scale < 1;              // error: expected ';', found '<'
technique Draw { pass First { // warning: technique // note: the ignored text starts here
// error anywhere: expected '}', found the end of the file
