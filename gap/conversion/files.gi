# Reads the polynomials of a system file, the format of the command line, into one of GAP's rings.

INVOLUTIVE.Install( InvolutiveReadSystem, function( A, filename, rest... )
  local values, names, constants, ring, Result;
  values := INVOLUTIVE.OptionalArgument( rest, rec() );
  if not IsString( filename ) then
    INVOLUTIVE.Refuse( "expected the name of a file, not ", filename );
  elif not IsRecord( values ) then
    INVOLUTIVE.Refuse( "expected a record of values, not ", values );
  fi;
  names := List( RecNames( values ), CopyToStringRep );
  constants := List( names, name -> values.( name ) );
  if not IsPolynomialRing( A ) and IsMagmaWithOne( A ) then
    constants := List( constants, c -> c * One( A ) );
  fi;
  ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), [ Zero( A ) ] );
  Result := function( answer )
    if IsBound( answer.side ) then
      Info( InfoWarning, 1, "the file generates on the ", answer.side, " side: give the option ",
            "side := \"", answer.side, "\" where the list stands for generators" );
    fi;
    if IsBound( answer.degrees ) and ring.kind = "free" then
      Info( InfoWarning, 1, "the file gives the letters degrees: pass ", answer.degrees, " as the ordering" );
    fi;
    if IsBound( answer.nonzero ) then
      Info( InfoWarning, 1, "the file has inequations: only InvolutiveSolve and InvolutiveParametrise ",
            "heed them, and only while the list is neither copied nor changed" );
    fi;
    return INVOLUTIVE.MarkedList( ring, answer );
  end;
  return INVOLUTIVE.Call( rec(
    verb := "read system",
    ring := ring,
    result := Result,
    expected := [ "unusedInequations" ],
    lists := [ constants ],
    arguments := [ CopyToStringRep( UserHomeExpand( filename ) ), names ],
    options := INVOLUTIVE.runOptions ) );
end );
