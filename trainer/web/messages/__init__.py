"""The JSON that passes between the server and the pages, one class for each shape.

`python -m tools.javascript.typedefs` writes the same shapes for the pages, as JSDoc types in
static/shared/messages.js. Tests compare that file, and the routes' answers, with these classes.
"""
