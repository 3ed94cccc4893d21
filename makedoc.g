# Builds the manual in gap/doc, and its examples as tests in gap/doc/examples.
# Run it in this folder, with `gap makedoc.g`.

if LoadPackage( "AutoDoc", "2025.12.19" ) = fail then
  ErrorNoReturn( "the manual needs the package AutoDoc, of 2025.12.19 or later" );
fi;

# The table of differences stands in docs/ alone. The manual gets it as a list.
CallFuncList( function()
  local Marked, rows;
  Marked := function( text )
    local parts, i;
    parts := SplitString( Concatenation( NormalizedWhitespace( text ), " " ), "`" );
    # Every second part stands between backticks.
    for i in Filtered( [ 1 .. Length( parts ) ], IsEvenInt ) do
      parts[i] := Concatenation( "<C>", parts[i], "</C>" );
    od;
    return Concatenation( parts );
  end;
  rows := Filtered( SplitString( StringFile( "docs/coming-from-ibnp.md" ), "\n" ),
                    line -> StartsWith( line, "|" ) );
  rows := List( rows{ [ 3 .. Length( rows ) ] }, row -> List( SplitString( row, "", "|" ), Marked ) );
  CreateDir( "gap/doc" );
  FileString( "gap/doc/differences.xml", Concatenation( List( rows, row ->
    Concatenation( "<Mark>", row[1], "</Mark><Item><E>IBNP:</E> ", row[2],
                   "<Br/><E>Here:</E> ", row[3], "</Item>\n" ) ) ) );
end, [] );

AutoDoc( rec(
  dir := "gap/doc",
  scaffold := rec( bib := false ),
  autodoc := rec( scan_dirs := [], files := List( [
    "manual/tutorial.autodoc",
    "manual/bases.autodoc", "bases.gd", "gbasis.gd", "orderings.gd", "options.gd",
    "manual/partial.autodoc",
    "logs.gd", "quotient.gd", "pictures.gd", "resolutions.gd",
    "walks.gd", "ideals.gd", "homogenising.gd",
    "solvable.gd", "manual/equations.autodoc",
    "manual/free.autodoc", "rewriting.gd",
    "manual/ibnp.autodoc", "ibnp.gd", "words.gd" ],
    file -> Concatenation( "gap/", file ) ) ),
  gapdoc := rec( scan_dirs := [] ),
  extract_examples := rec( subdir := "gap/doc/examples" ) ) : nopdf );

QUIT;
