package org.glaux.protege;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.glaux.api.ChangeOptions;
import org.glaux.api.GlauxConfiguration;
import org.glaux.api.Typicality;
import org.junit.jupiter.api.Test;
import org.protege.editor.core.prefs.Preferences;

class GlauxPreferencesTest {
  private final Preferences store = mock(Preferences.class);
  private final GlauxPreferences preferences = new GlauxPreferences(store);

  @Test
  void anEmptyStoreGivesTheDefaults() {
    when(store.getInt(anyString(), anyInt())).thenAnswer(call -> call.getArgument(1));
    assertThat(preferences.configuration())
        .usingRecursiveComparison()
        .isEqualTo(GlauxConfiguration.defaults());
    assertThat(preferences.explanations()).isEqualTo(10);
  }

  @Test
  void theKeysAreThoseThatUsersHaveStored() {
    preferences.save(3, 60, true, 5);
    verify(store).putInt("threads", 3);
    verify(store).putInt("timeoutSeconds", 60);
    verify(store).putBoolean("strict", true);
    verify(store).putInt("explanations", 5);
  }

  @Test
  void theSemanticsAndTheSolverAreStoredByName() {
    preferences.saveChoices(Typicality.MINIMAL, ChangeOptions.SolverChoice.EMBEDDED, "");
    verify(store).putString("typicality", "minimal");
    verify(store).putString("solver", "embedded");

    when(store.getString("typicality", "")).thenReturn("minimal");
    when(store.getString("solver", "")).thenReturn("embedded");
    assertThat(preferences.configuration().typicality()).isEqualTo(Typicality.MINIMAL);
    assertThat(preferences.changeOptions().solver()).isEqualTo(ChangeOptions.SolverChoice.EMBEDDED);
  }

  @Test
  void aValueOutOfRangeReadsAsTheNearest() {
    when(store.getInt(eq("threads"), anyInt())).thenReturn(-4);
    when(store.getInt(eq("timeoutSeconds"), anyInt())).thenReturn(Integer.MAX_VALUE);
    when(store.getInt(eq("explanations"), anyInt())).thenReturn(0);
    assertThat(preferences.configuration().threads())
        .isEqualTo(GlauxConfiguration.defaults().threads());
    assertThat(preferences.configuration().getTimeOut()).isEqualTo(1000L * Integer.MAX_VALUE);
    assertThat(preferences.explanations()).isEqualTo(1);
  }
}
