export const USAGE = `Usage:
  hungryform check FILE...          Report mistakes in the markup as file:line:column.
  hungryform validate FILE [POST]   Check a JSON, urlencoded or multipart post (default: standard
                                    input) and print the result as JSON.
  hungryform serve PATH             Preview a file or folder on loopback, and answer its posts.
  hungryform render FILE            Print the file with its form's first page drawn in it.
  hungryform types FILE             Print TypeScript for a valid result's values and nested.
  hungryform schema FILE            Print JSON Schema for a valid result's values.
  hungryform build FILE...          Print one script with only what the files' forms use.

Options:
  --import MODULE    Load custom rules first. May be given more than once.
  --params JSON      Trusted data, and the names that expressions may use.
  --name NAME        Pick among several forms.
  --page NAME        validate: check only this page. render: draw this page.
  --lang TAG         The language of the messages.
  --today DATE       The date that "today" means, as YYYY-MM-DD.
  --unknown reject   validate: make a key that names no field an error.
  --nonce TEXT       render: the nonce of the <style>.
  --no-styles        render: leave the look to hungryform.css.
  --with FEATURE     build: add a feature or language that only your script uses. May be repeated.
  --port NUMBER      serve: the port (default: 8000, or any free one if that is taken).
  -h, --help         Print this.
  -v, --version      Print the version.

Exit status: 0 all is well, 1 mistakes or an invalid post, 2 could not run.`;

/** The command could not run, for a reason that its message gives in full. */
export class CommandError extends Error {}
