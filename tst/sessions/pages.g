# The sessions in the README and in docs/ run as they are shown.
LoadInvolutive();
root := Directory( GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
pages := Filtered( DirectoryContents( Filename( root, "docs" ) ), name -> EndsWith( name, ".md" ) );
count := 0;
for page in Concatenation( [ "README.md" ], List( pages, name -> Concatenation( "docs/", name ) ) ) do
  text := ReplacedString( StringFile( Filename( root, page ) ), "```", "\000" );
  for block in Filtered( SplitString( text, "\000" ), b -> StartsWith( b, "gap\ngap> " ) ) do
    RequireTest( InputTextString( block{ [ 5 .. Length( block ) ] } ) );
    count := count + 1;
  od;
od;
Require( count >= 2, "finding the sessions" );
