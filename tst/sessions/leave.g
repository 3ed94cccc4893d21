# Two quick Ctrl-Cs leave GAP, also from a call that does not get to its next
# check. scripts/test-gap looks for GAP's farewell.
LoadInvolutive();
A := Algebra2IBNP;
begun := Filename( DirectoryTemporary(), "begun" );

# GAP counts two within one second of the clock. Of three in a row, two are.
Exec( Concatenation( "( for i in $( seq 600 ); do [ -e ", begun, " ] && break; sleep 0.1; done; ",
  "for i in 1 2 3; do kill -INT $PPID; sleep 0.05; done ) 2>/dev/null &" ) );

# The handler holds up the call.
SetInfoLevel( InfoInvolutive, 1 );
SetInfoHandler( InfoInvolutive, function( class, level, line )
  local i;
  FileString( begun, "begun" );
  for i in [ 1 .. 100 ] do
    MicroSleep( 100000 );
  od;
  ForceQuitGap( 0 );
end );
InvolutiveGroebnerBasis( A, [ A.1*A.2*A.1 - A.2*A.1*A.2 ], "grlex" );
