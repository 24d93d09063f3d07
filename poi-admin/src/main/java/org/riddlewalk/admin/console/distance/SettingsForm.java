package org.riddlewalk.admin.console.distance;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.matrix.DistanceSettings;

/** A city's distance settings as they are typed. It never holds the stored key. */
public final class SettingsForm implements Serializable {
    private static final long serialVersionUID = 1;

    private String source;
    private boolean stepFree;
    private boolean quiet;
    private String streetsUrl;
    private String remoteUrl;
    private String newKey = "";
    private final boolean keyStored;
    private int blockSize;
    private boolean sendPositions;
    private int everyHours;
    private int creditsPerMinute;

    SettingsForm(DistanceSettings stored) {
        source = stored.source() == DistanceSource.STREETS ? "streets" : stored.hosted() ? "hosted" : "own";
        stepFree = stored.profiles().contains(Profile.STEP_FREE);
        quiet = stored.profiles().contains(Profile.QUIET);
        streetsUrl = stored.streetsUrl();
        remoteUrl = stored.remoteUrl();
        keyStored = !stored.remoteKey().isEmpty();
        blockSize = stored.blockSize();
        sendPositions = stored.sendPositions();
        everyHours = stored.everyHours();
        creditsPerMinute = stored.creditsPerMinute();
    }

    DistanceSettings over(DistanceSettings stored) {
        Set<Profile> profiles = EnumSet.noneOf(Profile.class);
        if (stepFree) {
            profiles.add(Profile.STEP_FREE);
        }
        if (quiet) {
            profiles.add(Profile.QUIET);
        }
        return new DistanceSettings(
                source.equals("streets") ? DistanceSource.STREETS : DistanceSource.REMOTE,
                profiles,
                streetsUrl,
                remoteUrl,
                newKey.isEmpty() ? stored.keyFor(remoteUrl) : newKey,
                source.equals("hosted"),
                blockSize,
                sendPositions,
                everyHours,
                creditsPerMinute);
    }

    private static String typed(@Nullable String text) {
        return text == null ? "" : text.strip();
    }

    public String getSource() {
        return source;
    }

    public void setSource(String value) {
        source = value;
    }

    public boolean isStepFree() {
        return stepFree;
    }

    public void setStepFree(boolean value) {
        stepFree = value;
    }

    public boolean isQuiet() {
        return quiet;
    }

    public void setQuiet(boolean value) {
        quiet = value;
    }

    public String getStreetsUrl() {
        return streetsUrl;
    }

    public void setStreetsUrl(@Nullable String value) {
        streetsUrl = typed(value);
    }

    public String getRemoteUrl() {
        return remoteUrl;
    }

    public void setRemoteUrl(@Nullable String value) {
        remoteUrl = typed(value);
    }

    public String getNewKey() {
        return "";
    }

    public void setNewKey(@Nullable String value) {
        newKey = typed(value);
    }

    public boolean isKeyStored() {
        return keyStored;
    }

    public int getBlockSize() {
        return blockSize;
    }

    public void setBlockSize(int value) {
        blockSize = value;
    }

    public boolean isSendPositions() {
        return sendPositions;
    }

    public void setSendPositions(boolean value) {
        sendPositions = value;
    }

    public int getEveryHours() {
        return everyHours;
    }

    public void setEveryHours(int value) {
        everyHours = value;
    }

    public int getCreditsPerMinute() {
        return creditsPerMinute;
    }

    public void setCreditsPerMinute(int value) {
        creditsPerMinute = value;
    }
}
