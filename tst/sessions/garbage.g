# The tests pass while GAP collects very often, also in the middle of a call.
LoadInvolutive();

Collections := {} -> GasmanStatistics().npartial + GasmanStatistics().nfull;
kernel := INVOLUTIVE_CALL;
inside := 0;
MakeReadWriteGlobal( "INVOLUTIVE_CALL" );
INVOLUTIVE_CALL := function( request, observer )
  local before, answer;
  # Litter, so that a collection is due every few calls.
  EmptyString( 2^20 );
  before := Collections();
  answer := kernel( request, observer );
  inside := inside + Collections() - before;
  return answer;
end;

for name in [ "commutative", "errors", "fields", "free", "loops", "records", "structure" ] do
  RequireTest( Filename( DirectoriesPackageLibrary( "involutive", "tst" ),
                         Concatenation( name, ".tst" ) ) );
od;
Require( inside > 0, "collecting inside a call" );
