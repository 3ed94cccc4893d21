# The sessions in the README and in docs/ run as they are shown.
LoadInvolutive();
root := Directory( GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
pages := [ "README.md" ];
for folder in [ "docs/", "docs/guide/", "docs/reference/", "docs/internals/" ] do
  names := Filtered( DirectoryContents( Filename( root, folder ) ), name -> EndsWith( name, ".md" ) );
  Append( pages, List( names, name -> Concatenation( folder, name ) ) );
od;
count := 0;
for page in pages do
  text := ReplacedString( StringFile( Filename( root, page ) ), "```", "\000" );
  for block in Filtered( SplitString( text, "\000" ), b -> StartsWith( b, "gap\ngap> " ) ) do
    RequireTest( InputTextString( block{ [ 5 .. Length( block ) ] } ) );
    count := count + 1;
  od;
od;
Require( count >= 2, "finding the sessions" );
